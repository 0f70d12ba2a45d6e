<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Redtenbacher</name>
  <description>Gears, pulleys and levers, sized by Redtenbacher's proportion rules and ready to make.</description>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <maintainer email="">Redtenbacher workbench contributors</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/redtenbacher.svg</icon>
  <content>
    <workbench>
      <classname>RedtenbacherWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
