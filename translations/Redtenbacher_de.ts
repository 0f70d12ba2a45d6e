<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de"><context><name>Redtenbacher</name><message><source>04B</source><translation>04B</translation></message>
<message><source>05B</source><translation>05B</translation></message>
<message><source>06B</source><translation>06B</translation></message>
<message><source>08B</source><translation>08B</translation></message>
<message><source>10B</source><translation>10B</translation></message>
<message><source>12B</source><translation>12B</translation></message>
<message><source>16B</source><translation>16B</translation></message>
<message><source>28BYJ-48</source><translation>28BYJ-48</translation></message>
<message><source>420</source><translation>420</translation></message>
<message><source>428</source><translation>428</translation></message>
<message><source>520</source><translation>520</translation></message>
<message><source>6000</source><translation>6000</translation></message>
<message><source>6001</source><translation>6001</translation></message>
<message><source>6002</source><translation>6002</translation></message>
<message><source>6003</source><translation>6003</translation></message>
<message><source>6004</source><translation>6004</translation></message>
<message><source>6005</source><translation>6005</translation></message>
<message><source>6006</source><translation>6006</translation></message>
<message><source>6007</source><translation>6007</translation></message>
<message><source>6008</source><translation>6008</translation></message>
<message><source>6009</source><translation>6009</translation></message>
<message><source>6010</source><translation>6010</translation></message>
<message><source>6011</source><translation>6011</translation></message>
<message><source>6012</source><translation>6012</translation></message>
<message><source>608</source><translation>608</translation></message>
<message><source>6200</source><translation>6200</translation></message>
<message><source>6201</source><translation>6201</translation></message>
<message><source>6202</source><translation>6202</translation></message>
<message><source>6203</source><translation>6203</translation></message>
<message><source>6204</source><translation>6204</translation></message>
<message><source>6205</source><translation>6205</translation></message>
<message><source>6206</source><translation>6206</translation></message>
<message><source>6207</source><translation>6207</translation></message>
<message><source>6208</source><translation>6208</translation></message>
<message><source>6209</source><translation>6209</translation></message>
<message><source>6210</source><translation>6210</translation></message>
<message><source>6211</source><translation>6211</translation></message>
<message><source>6212</source><translation>6212</translation></message>
<message><source>623</source><translation>623</translation></message>
<message><source>624</source><translation>624</translation></message>
<message><source>625</source><translation>625</translation></message>
<message><source>626</source><translation>626</translation></message>
<message><source>6300</source><translation>6300</translation></message>
<message><source>6301</source><translation>6301</translation></message>
<message><source>6302</source><translation>6302</translation></message>
<message><source>6303</source><translation>6303</translation></message>
<message><source>6304</source><translation>6304</translation></message>
<message><source>6305</source><translation>6305</translation></message>
<message><source>6306</source><translation>6306</translation></message>
<message><source>6307</source><translation>6307</translation></message>
<message><source>6308</source><translation>6308</translation></message>
<message><source>6309</source><translation>6309</translation></message>
<message><source>6310</source><translation>6310</translation></message>
<message><source>6311</source><translation>6311</translation></message>
<message><source>6312</source><translation>6312</translation></message>
<message><source>6800</source><translation>6800</translation></message>
<message><source>6801</source><translation>6801</translation></message>
<message><source>6802</source><translation>6802</translation></message>
<message><source>6803</source><translation>6803</translation></message>
<message><source>6804</source><translation>6804</translation></message>
<message><source>6805</source><translation>6805</translation></message>
<message><source>6806</source><translation>6806</translation></message>
<message><source>688</source><translation>688</translation></message>
<message><source>693</source><translation>693</translation></message>
<message><source>A</source><translation>A</translation></message>
<message><source>A beam with a counter link, Watt's parallelogram, its marine form, or a grasshopper beam.</source><translation>Balancier mit Gegenlenker, Watt'sches Parallelogramm für Land- oder Schiffsmaschinen, oder Balancier ohne Drehungsachse.</translation></message>
<message><source>A belt pulley with rim, arms, hub and key, from its shaft or its duty.</source><translation>Eine Riemenrolle mit Kranz, Armen, Nabe und Keil, aus ihrer Welle oder ihrer Belastung.</translation></message>
<message><source>A counterbore in the lower end, as for a bearing</source><translation>Eine Senkung im unteren Ende, etwa für ein Lager</translation></message>
<message><source>A crossed-out clock wheel with its leaved or lantern pinion.</source><translation>Ein geschenkeltes Uhrenrad mit Voll- oder Hohltrieb.</translation></message>
<message><source>A hole for a fixed pin, the lever's own axle, or a keyed hub</source><translation>Bohrung für einen festen Zapfen, eigene Drehungsachse oder aufgekeilte Nabe</translation></message>
<message><source>A hole through the projecting hub, along Y</source><translation>Eine Bohrung durch die vorstehende Nabe, längs Y</translation></message>
<message><source>A hub longer than the face projects on one side</source><translation>Eine Nabe, die länger als der Kranz ist, steht einseitig vor</translation></message>
<message><source>A lever with two arms, from its load: forged with bosses and pins, or cut from plate.</source><translation>Ein zweiarmiger Hebel nach seiner Last: geschmiedet mit Augen und Zapfen, oder aus Blech geschnitten.</translation></message>
<message><source>A motor whose own shaft is the input</source><translation>Ein Motor, dessen eigene Welle der Antrieb ist</translation></message>
<message><source>A motor whose shaft the bore fits</source><translation>Ein Motor, auf dessen Welle die Bohrung passt</translation></message>
<message><source>A parabola, ellipse, oval, cycloid or involute, as a wire to sketch or extrude from.</source><translation>Parabel, Ellipse, Korbbogen, Zykloide oder Evolvente, als Linienzug zum Skizzieren oder Extrudieren.</translation></message>
<message><source>A pin on one side or on each, a plain hole, or a fork</source><translation>Einfacher Zapfen, Doppelzapfen, Bohrung oder Gabel</translation></message>
<message><source>A pinion and a wheel or a ring on parallel shafts, whole and in mesh.</source><translation>Ritzel und Rad oder Hohlrad auf parallelen Wellen, vollständig und im Eingriff.</translation></message>
<message><source>A pinion in mesh with the middle of a rack.</source><translation>Ein Ritzel im Eingriff mit der Mitte einer Zahnstange.</translation></message>
<message><source>A pulley for a toothed belt, with flanges and hub; or an idler with a seat for bearings.</source><translation>Eine Zahnriemenscheibe mit Bordscheiben und Nabe, oder eine Spannrolle mit Lagersitz.</translation></message>
<message><source>A ring with its teeth inside.</source><translation>Ein Ring mit innerer Verzahnung.</translation></message>
<message><source>A second arm behind the pivot</source><translation>Ein zweiter Arm hinter dem Drehpunkt</translation></message>
<message><source>A sprocket of one to three rows for a roller chain, from a plate to a wheel with arms.</source><translation>Ein Kettenrad mit ein bis drei Reihen für eine Rollenkette, von der Scheibe bis zum Rad mit Armen.</translation></message>
<message><source>A spur pinion and, at a right angle, the face gear that it generates.</source><translation>Ein Stirnritzel und rechtwinklig dazu das Kronrad, das es erzeugt.</translation></message>
<message><source>A straight, helical or herringbone gear, from a plain disc to a wheel with arms.</source><translation>Ein gerad-, schräg- oder pfeilverzahntes Stirnrad, von der glatten Scheibe bis zum Rad mit Armen.</translation></message>
<message><source>A sun, evenly spaced planets and a ring, with involute teeth, all in mesh.</source><translation>Sonnenrad, gleich verteilte Planeten und Hohlrad mit Evolventenzähnen, alle im Eingriff.</translation></message>
<message><source>A toothed bar, cut square in the middle of a gap at each end so that lengths butt together.</source><translation>Eine Zahnstange, beidseits in Lückenmitte gerade abgeschnitten, sodass sich Stücke anreihen lassen.</translation></message>
<message><source>A wheel and a pinion in one piece, each with its own module.</source><translation>Rad und Ritzel in einem Stück, jedes mit eigenem Modul.</translation></message>
<message><source>A worm, and the throated wheel that is its envelope, in mesh.</source><translation>Eine Schnecke und das gekehlte Rad, das ihre Einhüllende ist, im Eingriff.</translation></message>
<message><source>ANSI</source><translation>ANSI</translation></message>
<message><source>ANSI 25</source><translation>ANSI 25</translation></message>
<message><source>ANSI 35</source><translation>ANSI 35</translation></message>
<message><source>ANSI 40</source><translation>ANSI 40</translation></message>
<message><source>ANSI 41</source><translation>ANSI 41</translation></message>
<message><source>ANSI 50</source><translation>ANSI 50</translation></message>
<message><source>ANSI 60</source><translation>ANSI 60</translation></message>
<message><source>ANSI 80</source><translation>ANSI 80</translation></message>
<message><source>AT10</source><translation>AT10</translation></message>
<message><source>AT5</source><translation>AT5</translation></message>
<message><source>Accuracy grade</source><translation>Verzahnungsqualität</translation></message>
<message><source>Across an inner plate</source><translation>Quer über eine Innenlasche</translation></message>
<message><source>Across flats</source><translation>Schlüsselweite</translation></message>
<message><source>Action after the line of centers</source><translation>Eingriff nach der Zentrallinie</translation></message>
<message><source>Action before the line of centers</source><translation>Eingriff vor der Zentrallinie</translation></message>
<message><source>Actual ratio</source><translation>Tatsächliche Übersetzung</translation></message>
<message><source>Addendum factor</source><translation>Kopfhöhenfaktor</translation></message>
<message><source>Adds shafts and plates, with these bearings</source><translation>Fügt Wellen und Platinen mit dieser Lagerung hinzu</translation></message>
<message><source>Adds the parts of a design file or a parts list</source><translation>Fügt die Teile einer Entwurfsdatei oder Stückliste ein</translation></message>
<message><source>Against a tooth's breaking</source><translation>Gegen Zahnbruch</translation></message>
<message><source>Against the flanks' pitting</source><translation>Gegen Grübchen</translation></message>
<message><source>Air temperature</source><translation>Lufttemperatur</translation></message>
<message><source>Allow knocking</source><translation>Schlagen zulassen</translation></message>
<message><source>Allowable stress</source><translation>Zulässige Spannung</translation></message>
<message><source>Alloy steel</source><translation>Vergütungsstahl</translation></message>
<message><source>Along that link, to the guided point</source><translation>Auf diesem Verbindungsstück, bis zum geführten Punkt</translation></message>
<message><source>Along that link, to the parallel bar</source><translation>Auf diesem Verbindungsstück, bis zur Parallelstange</translation></message>
<message><source>Along the common line, from the throat to the faces' middle</source><translation>Auf der Berührungslinie, von der Kehle bis zur Radmitte</translation></message>
<message><source>Along the common line, or a screw that touches it at the throat</source><translation>Längs der Berührlinie, oder eine Schraube, die sie in der Kehle berührt</translation></message>
<message><source>Along the load's pin; with forks, the mate's</source><translation>Längs des Lastzapfens; bei Gabeln das Gegenauge</translation></message>
<message><source>Along the other pin; with forks, the mate's</source><translation>Längs des anderen Zapfens; bei Gabeln das Gegenauge</translation></message>
<message><source>Along the pin</source><translation>Längs des Zapfens</translation></message>
<message><source>Along the pivot</source><translation>Längs des Drehungszapfens</translation></message>
<message><source>Along the shaft</source><translation>Längs der Welle</translation></message>
<message><source>Aluminum</source><translation>Aluminium</translation></message>
<message><source>An arm's ellipse along the shaft, at the axis</source><translation>Die Armellipse längs der Welle, an der Achse gemessen</translation></message>
<message><source>An arm's ellipse in the wheel's plane, at the axis</source><translation>Die Armellipse in der Radebene, an der Achse gemessen</translation></message>
<message><source>An arm's size at the rim over that at the axis</source><translation>Armmaß am Kranz durch Armmaß an der Achse</translation></message>
<message><source>An overhung crank, a disc crank or a double-webbed crankshaft, from its load and throw.</source><translation>Stirnkurbel, Kurbelscheibe oder gekröpfte Kurbelachse, aus Last und Halbmesser.</translation></message>
<message><source>Angle</source><translation>Winkel</translation></message>
<message><source>Apex</source><translation>Zur Kegelspitze</translation></message>
<message><source>Approach pitches</source><translation>Teilungen vor der Zentrale</translation></message>
<message><source>Arc flanks</source><translation>Fußflanken</translation></message>
<message><source>Arc length</source><translation>Bogenlänge</translation></message>
<message><source>Arches</source><translation>Bögen</translation></message>
<message><source>Area</source><translation>Flächeninhalt</translation></message>
<message><source>Arm count</source><translation>Anzahl der Arme</translation></message>
<message><source>Arm depth</source><translation>Schenkelhöhe</translation></message>
<message><source>Arm safety</source><translation>Sicherheit des Arms</translation></message>
<message><source>Arm taper</source><translation>Verjüngung</translation></message>
<message><source>Arm thickness</source><translation>Armdicke</translation></message>
<message><source>Arm width</source><translation>Armbreite</translation></message>
<message><source>Arms</source><translation>Arme</translation></message>
<message><source>Around the load's pin; with forks, the mate's</source><translation>Um den Lastzapfen; bei Gabeln das Gegenauge</translation></message>
<message><source>Around the other pin; with forks, the mate's</source><translation>Um den anderen Zapfen; bei Gabeln das Gegenauge</translation></message>
<message><source>Around the pin</source><translation>Um den Zapfen</translation></message>
<message><source>Around the pivot</source><translation>Um den Drehungszapfen</translation></message>
<message><source>As a classical belt is marked: 42 in for an A42</source><translation>Wie ein klassischer Riemen bezeichnet ist: 42 Zoll für einen A42</translation></message>
<message><source>As a gear pair's, or as a clock pair's</source><translation>Wie bei einem Radpaar oder wie bei einem Uhreneingriff</translation></message>
<message><source>As measured over span_teeth; it gives the module, or else the thickness</source><translation>Über die Messzähnezahl gemessen; ergibt den Modul oder sonst die Zahndicke</translation></message>
<message><source>Assumed in sizing the wheel</source><translation>Zur Bemessung des Rades angenommen</translation></message>
<message><source>At 40 °C</source><translation>Bei 40 °C</translation></message>
<message><source>At a flange's edge</source><translation>Am Rand einer Bordscheibe</translation></message>
<message><source>At each end of the thread</source><translation>An jedem Ende des Gewindes</translation></message>
<message><source>At the bosses' feet; the outline has four times this</source><translation>Am Fuß der Augen; der Umriss hat das Vierfache</translation></message>
<message><source>At the datum line</source><translation>An der Richtbreite</translation></message>
<message><source>At the top of its crown</source><translation>Am Scheitel der Wölbung</translation></message>
<message><source>Available teeth</source><translation>Vorhandene Zähnezahlen</translation></message>
<message><source>Axle</source><translation>Eigene Achse</translation></message>
<message><source>Axle diameter</source><translation>Achsdurchmesser</translation></message>
<message><source>Axle length</source><translation>Achslänge</translation></message>
<message><source>B</source><translation>B</translation></message>
<message><source>Back cone</source><translation>Ergänzungskegel</translation></message>
<message><source>Backlash</source><translation>Flankenspiel</translation></message>
<message><source>Ball bearings</source><translation>Kugellager</translation></message>
<message><source>Bar distance</source><translation>Abstand der Parallelstange</translation></message>
<message><source>Base radius</source><translation>Grundkreishalbmesser</translation></message>
<message><source>Beam length</source><translation>Länge des Balanciers</translation></message>
<message><source>Beam linkage</source><translation>Geradführung</translation></message>
<message><source>Bearing</source><translation>Lager</translation></message>
<message><source>Beech</source><translation>Buche</translation></message>
<message><source>Bell crank</source><translation>Winkelhebel</translation></message>
<message><source>Below a gear's roots, or at a pulley's edge</source><translation>Unter dem Zahnfuß, oder am Rand der Rolle</translation></message>
<message><source>Belt</source><translation>Riemen</translation></message>
<message><source>Belt drive</source><translation>Riementrieb</translation></message>
<message><source>Belt inside length</source><translation>Innenlänge des Riemens</translation></message>
<message><source>Belt length</source><translation>Riemenlänge</translation></message>
<message><source>Belt teeth</source><translation>Zähne des Riemens</translation></message>
<message><source>Belt thickness</source><translation>Riemendicke</translation></message>
<message><source>Belt width</source><translation>Riemenbreite</translation></message>
<message><source>Bending limit</source><translation>Zahnfußdauerfestigkeit</translation></message>
<message><source>Bending safety</source><translation>Sicherheit gegen Zahnbruch</translation></message>
<message><source>Bending stress in pins and arms; the book's wrought iron has 52 MPa</source><translation>Biegespannung in Zapfen und Schenkeln; das Schmiedeeisen des Buches hat 52 MPa</translation></message>
<message><source>Between a disc and any pin</source><translation>Zwischen einer Scheibe und jedem Bolzen</translation></message>
<message><source>Between neighboring stages</source><translation>Zwischen benachbarten Stufen</translation></message>
<message><source>Between the arbors</source><translation>Zwischen den Wellen</translation></message>
<message><source>Between the arms: 0 is one-armed, 180 straight</source><translation>Zwischen den Schenkeln: 0 ist einarmig, 180 gerade</translation></message>
<message><source>Between the eccentric and each disc</source><translation>Zwischen dem Exzenter und jeder Scheibe</translation></message>
<message><source>Between the inner plates</source><translation>Zwischen den Innenlaschen</translation></message>
<message><source>Between the journals</source><translation>Zwischen den Zapfen</translation></message>
<message><source>Between the shafts</source><translation>Zwischen den Wellen</translation></message>
<message><source>Between the shafts, where they are closest</source><translation>Kürzeste Distanz der Wellen</translation></message>
<message><source>Between the shafts; profile shift takes up a misfit</source><translation>Zwischen den Wellen; Profilverschiebung gleicht Abweichungen aus</translation></message>
<message><source>Between the teeth, for the efficiency</source><translation>Zwischen den Zähnen, für den Wirkungsgrad</translation></message>
<message><source>Between the two shafts</source><translation>Zwischen den beiden Wellen</translation></message>
<message><source>Bevel gear</source><translation>Kegelrad</translation></message>
<message><source>Bevel pair</source><translation>Kegelradpaar</translation></message>
<message><source>Bicycle</source><translation>Fahrrad</translation></message>
<message><source>Bicycle is 1/2 × 1/8 in, and derailleur 1/2 × 3/32 in</source><translation>Fahrrad ist 1/2 × 1/8 Zoll, Kettenschaltung 1/2 × 3/32 Zoll</translation></message>
<message><source>Body</source><translation>Radkörper</translation></message>
<message><source>Bore</source><translation>Bohrung</translation></message>
<message><source>Bore allowance</source><translation>Bohrungszugabe</translation></message>
<message><source>Bore form</source><translation>Bohrungsform</translation></message>
<message><source>Borrowed</source><translation>Übernommen</translation></message>
<message><source>Boss diameter</source><translation>Augendurchmesser</translation></message>
<message><source>Boss length</source><translation>Augenlänge</translation></message>
<message><source>Bosses</source><translation>Augen</translation></message>
<message><source>Brass</source><translation>Messing</translation></message>
<message><source>Brinell, of the flanks</source><translation>Nach Brinell, an den Flanken</translation></message>
<message><source>Bronze</source><translation>Bronze</translation></message>
<message><source>Bs978</source><translation>BS 978</translation></message>
<message><source>By Redtenbacher's rules</source><translation>Nach Redtenbachers Regeln</translation></message>
<message><source>By strength</source><translation>Nach der Festigkeit</translation></message>
<message><source>C</source><translation>C</translation></message>
<message><source>Calculation sheet</source><translation>Berechnungsblatt</translation></message>
<message><source>Carrier</source><translation>Steg</translation></message>
<message><source>Carrier bore</source><translation>Stegbohrung</translation></message>
<message><source>Carrier thickness</source><translation>Stegdicke</translation></message>
<message><source>Case hardened steel</source><translation>Einsatzstahl</translation></message>
<message><source>Cast</source><translation>Gegossen</translation></message>
<message><source>Cast iron</source><translation>Grauguss</translation></message>
<message><source>Casting</source><translation>Gussart</translation></message>
<message><source>Center distance</source><translation>Achsabstand</translation></message>
<message><source>Centrifugal</source><translation>Schleuderguss</translation></message>
<message><source>Chain</source><translation>Kette</translation></message>
<message><source>Chain drive</source><translation>Kettentrieb</translation></message>
<message><source>Chamfer</source><translation>Fase</translation></message>
<message><source>Check</source><translation>Prüfen</translation></message>
<message><source>Chill</source><translation>Kokillenguss</translation></message>
<message><source>Circle diameter</source><translation>Kreisdurchmesser</translation></message>
<message><source>Circular arc</source><translation>Kreisbögen</translation></message>
<message><source>Circular pitch</source><translation>Teilung</translation></message>
<message><source>Clearance factor</source><translation>Kopfspielfaktor</translation></message>
<message><source>Clock</source><translation>Uhr</translation></message>
<message><source>Clock pair</source><translation>Uhrenrad und Trieb</translation></message>
<message><source>Coaxial</source><translation>Koaxial</translation></message>
<message><source>Coefficient between belt and rim</source><translation>Reibungszahl zwischen Riemen und Kranz</translation></message>
<message><source>Coefficient of friction between the teeth</source><translation>Reibungszahl zwischen den Zähnen</translation></message>
<message><source>Compass</source><translation>Zirkelbögen</translation></message>
<message><source>Compound</source><translation>Stufenrad</translation></message>
<message><source>Compound gear</source><translation>Stufenrad</translation></message>
<message><source>Cone angle</source><translation>Teilkegelwinkel</translation></message>
<message><source>Cone distance</source><translation>Teilkegellänge</translation></message>
<message><source>Construction</source><translation>Verzeichnung</translation></message>
<message><source>Contact ratio</source><translation>Überdeckung</translation></message>
<message><source>Cord diameter</source><translation>Schnurdurchmesser</translation></message>
<message><source>Count</source><translation>Anzahl</translation></message>
<message><source>Counter link</source><translation>Gegenlenker</translation></message>
<message><source>Counter link length</source><translation>Länge des Gegenlenkers</translation></message>
<message><source>Crank</source><translation>Kurbel</translation></message>
<message><source>Cross pin diameter</source><translation>Querstiftdurchmesser</translation></message>
<message><source>Crossed</source><translation>Gekreuzt</translation></message>
<message><source>Crossed helical pair</source><translation>Schraubenradpaar</translation></message>
<message><source>Crossings</source><translation>Geschenkelt</translation></message>
<message><source>Crown</source><translation>Wölbung</translation></message>
<message><source>Crown pair</source><translation>Kronradpaar</translation></message>
<message><source>Crowned</source><translation>Ballig</translation></message>
<message><source>Crowned flanks</source><translation>Ballige Flanken</translation></message>
<message><source>Curve</source><translation>Kurve</translation></message>
<message><source>Curved</source><translation>Gekrümmt</translation></message>
<message><source>Curved arms</source><translation>Geschweifte Arme</translation></message>
<message><source>Custom</source><translation>Allgemeine Verzahnung</translation></message>
<message><source>Cuts the tips back at 45° towards both ends</source><translation>Fast die Zahnköpfe an beiden Enden unter 45° an</translation></message>
<message><source>Cutter radius</source><translation>Messerkopfhalbmesser</translation></message>
<message><source>Cutter thickness</source><translation>Fräsenstärke</translation></message>
<message><source>Cycloid</source><translation>Zykloide</translation></message>
<message><source>Cycloid drive</source><translation>Zykloidgetriebe</translation></message>
<message><source>DIN</source><translation>DIN</translation></message>
<message><source>Damp</source><translation>Feucht</translation></message>
<message><source>Default</source><translation>Vorgabe</translation></message>
<message><source>Density</source><translation>Dichte</translation></message>
<message><source>Depth</source><translation>Zahnhöhe</translation></message>
<message><source>Depth at the pin over depth at the pivot</source><translation>Höhe am Zapfen durch Höhe am Drehpunkt</translation></message>
<message><source>Depth over thickness at the pivot: 2 to 3</source><translation>Höhe durch Dicke am Drehpunkt: 2 bis 3</translation></message>
<message><source>Depth pitch</source><translation>Höhenteilung</translation></message>
<message><source>Depth ratio</source><translation>Höhe zu Dicke</translation></message>
<message><source>Derailleur</source><translation>Kettenschaltung</translation></message>
<message><source>Derived</source><translation>Abgeleitet</translation></message>
<message><source>Design file</source><translation>Entwurfsdatei</translation></message>
<message><source>Diameter</source><translation>Durchmesser</translation></message>
<message><source>Diameter of the hole</source><translation>Durchmesser der Bohrung</translation></message>
<message><source>Diameter of the hole; 0 for none</source><translation>Durchmesser der Bohrung; 0 für keine</translation></message>
<message><source>Diametral pitch</source><translation>Diametral Pitch</translation></message>
<message><source>Direction of {} from {}, in degrees</source><translation>Richtung von {} gegenüber {}, in Grad</translation></message>
<message><source>Disc</source><translation>Scheibe</translation></message>
<message><source>Disc count</source><translation>Scheibenzahl</translation></message>
<message><source>Divisions</source><translation>Teile</translation></message>
<message><source>Double</source><translation>Doppelt</translation></message>
<message><source>Double flat</source><translation>Zweiflach</translation></message>
<message><source>Drawing</source><translation>Verzeichnung</translation></message>
<message><source>Driven</source><translation>Getriebene Rolle</translation></message>
<message><source>Driver</source><translation>Antrieb</translation></message>
<message><source>Driver and driven gear of each stage, as 12:48 12:60</source><translation>Treibendes und getriebenes Rad jeder Stufe, etwa 12:48 12:60</translation></message>
<message><source>Driver's speed over the driven's</source><translation>Treibende durch getriebene Drehzahl</translation></message>
<message><source>Driver's speed over the driven's; below 1 the wheel drives</source><translation>Treibende durch getriebene Drehzahl; unter 1 treibt das Rad</translation></message>
<message><source>Driver's speed over the output's; by default, sun to carrier</source><translation>Antriebsdrehzahl durch Abtriebsdrehzahl; ohne Angabe von der Sonne zum Steg</translation></message>
<message><source>Dry</source><translation>Trocken</translation></message>
<message><source>Duty</source><translation>Belastung</translation></message>
<message><source>Duty ratio</source><translation>Einschaltdauer</translation></message>
<message><source>Dynamic factor</source><translation>Dynamikfaktor</translation></message>
<message><source>Each journal of the axle</source><translation>Jeder Zapfen der Achse</translation></message>
<message><source>Eccentricity</source><translation>Exzentrizität</translation></message>
<message><source>Edit {}</source><translation>{} bearbeiten</translation></message>
<message><source>Edition</source><translation>Ausgabe</translation></message>
<message><source>Efficiency</source><translation>Wirkungsgrad</translation></message>
<message><source>Either</source><translation>Beide</translation></message>
<message><source>Elastic modulus</source><translation>Elastizitätsmodul</translation></message>
<message><source>Ellipse</source><translation>Ellipse</translation></message>
<message><source>Enter an expression (=)</source><translation>Einen Ausdruck eingeben (=)</translation></message>
<message><source>Epicycloid</source><translation>Epizykloide</translation></message>
<message><source>Epicycloid radial</source><translation>Epizykloide mit radialen Flanken</translation></message>
<message><source>Equal addenda, or Gleason's long and short</source><translation>Gleiche Kopfhöhen, oder lang und kurz nach Gleason</translation></message>
<message><source>Error</source><translation>Abweichung</translation></message>
<message><source>Every pin but the beam's pivot</source><translation>Jeder Zapfen außer dem Drehungszapfen</translation></message>
<message><source>Exact</source><translation>Genau</translation></message>
<message><source>Exact center distance</source><translation>Genauer Achsabstand</translation></message>
<message><source>Exact on the sphere, or the book's drawing on the back cone</source><translation>Genau auf der Kugel, oder nach dem Buch auf dem Ergänzungskegel</translation></message>
<message><source>Export STEP…</source><translation>STEP exportieren…</translation></message>
<message><source>Export…</source><translation>Exportieren…</translation></message>
<message><source>Extra link distance</source><translation>Abstand des dritten Lenkers</translation></message>
<message><source>Face cone</source><translation>Kopfkegel</translation></message>
<message><source>Face load factor</source><translation>Breitenfaktor</translation></message>
<message><source>Face width</source><translation>Breite</translation></message>
<message><source>Face width over tooth thickness</source><translation>Zahnbreite durch Zahndicke</translation></message>
<message><source>Facet tolerance</source><translation>Facettentoleranz</translation></message>
<message><source>Files</source><translation>Dateien</translation></message>
<message><source>Fillet radius</source><translation>Ausrundung</translation></message>
<message><source>Fixed</source><translation>Fester Zapfen</translation></message>
<message><source>Flange count</source><translation>Zahl der Bordscheiben</translation></message>
<message><source>Flange diameter</source><translation>Bordscheibendurchmesser</translation></message>
<message><source>Flange height</source><translation>Bordhöhe</translation></message>
<message><source>Flange thickness</source><translation>Borddicke</translation></message>
<message><source>Flanged</source><translation>Mit Borden</translation></message>
<message><source>Flank</source><translation>Flanke</translation></message>
<message><source>Flank points</source><translation>Flankenpunkte</translation></message>
<message><source>Flank roughness</source><translation>Flankenrauheit</translation></message>
<message><source>Flat</source><translation>Flach</translation></message>
<message><source>Fold angle</source><translation>Knickwinkel</translation></message>
<message><source>Folded</source><translation>Gefaltet</translation></message>
<message><source>For its shaft</source><translation>Für seine Welle</translation></message>
<message><source>For the input shaft</source><translation>Für die Antriebswelle</translation></message>
<message><source>For the output shaft</source><translation>Für die Abtriebswelle</translation></message>
<message><source>Force at the end of the load arm</source><translation>Kraft am Ende des Lastschenkels</translation></message>
<message><source>Force of the piston rod</source><translation>Kraft der Kolbenstange</translation></message>
<message><source>Force on the pin</source><translation>Kraft am Zapfen</translation></message>
<message><source>Forged</source><translation>Geschmiedet</translation></message>
<message><source>Forks</source><translation>Gabeln</translation></message>
<message><source>Form</source><translation>Form</translation></message>
<message><source>Format</source><translation>Format</translation></message>
<message><source>Forward efficiency</source><translation>Wirkungsgrad vorwärts</translation></message>
<message><source>Frame</source><translation>Gestell</translation></message>
<message><source>Friction</source><translation>Reibungszahl</translation></message>
<message><source>From a flat to the far side of the bore</source><translation>Von einer Fläche zur Gegenseite der Bohrung</translation></message>
<message><source>From cusp to cusp, this many times</source><translation>Von Spitze zu Spitze, so viele Male</translation></message>
<message><source>From pin to pin</source><translation>Von Bolzen zu Bolzen</translation></message>
<message><source>From row to row</source><translation>Von Reihe zu Reihe</translation></message>
<message><source>From the axis to each end</source><translation>Von der Achse zu jedem Ende</translation></message>
<message><source>From the beam's pivot to its end</source><translation>Vom Drehpunkt des Balanciers bis zu seinem Ende</translation></message>
<message><source>From the bore's circle to the keyway's roof</source><translation>Vom Bohrungskreis bis zum Nutgrund</translation></message>
<message><source>From the input's axis to a disc's</source><translation>Von der Antriebsachse zur Achse einer Scheibe</translation></message>
<message><source>From the lower end</source><translation>Vom unteren Ende</translation></message>
<message><source>From the pivot to a third link with a guided point</source><translation>Vom Drehpunkt zu einem dritten Verbindungsstück mit geführtem Punkt</translation></message>
<message><source>From the pivot to the inner link or the grasshopper's counter link</source><translation>Vom Drehpunkt zum inneren Verbindungsstück oder zum Gegenlenker</translation></message>
<message><source>From the pivot to the load's pin</source><translation>Vom Drehpunkt zum Lastzapfen</translation></message>
<message><source>From the pivot to the other pin; 0 for none</source><translation>Vom Drehpunkt zum anderen Zapfen; 0 für keinen</translation></message>
<message><source>From the rack's back to its pitch line</source><translation>Vom Rücken der Zahnstange zur Teillinie</translation></message>
<message><source>From the roots to the outside</source><translation>Vom Zahnfuß nach außen</translation></message>
<message><source>From the shaft to the pin: half the stroke</source><translation>Von der Welle zum Zapfen: der halbe Hub</translation></message>
<message><source>From the size</source><translation>Aus den Maßen</translation></message>
<message><source>From the vertex along X to the ends</source><translation>Vom Scheitel längs X bis zu den Enden</translation></message>
<message><source>From tooth to tooth in the plane of turning, or along a rack</source><translation>Von Zahn zu Zahn im Stirnschnitt oder längs der Zahnstange</translation></message>
<message><source>From tooth to tooth on the pitch circle</source><translation>Von Zahn zu Zahn auf dem Teilkreis</translation></message>
<message><source>GT2</source><translation>GT2</translation></message>
<message><source>GT2 3M</source><translation>GT2 3M</translation></message>
<message><source>GT2 5M</source><translation>GT2 5M</translation></message>
<message><source>Gap between a tip and the mate's root, in modules</source><translation>Abstand zwischen Zahnkopf und Zahngrund des Gegenrades, in Moduln</translation></message>
<message><source>Gap form</source><translation>Lückenform</translation></message>
<message><source>Gear pair</source><translation>Stirnradpaar</translation></message>
<message><source>Gear train</source><translation>Räderwerk</translation></message>
<message><source>Gears on crossing shafts</source><translation>Räder für gekreuzte Wellen</translation></message>
<message><source>Gears on parallel shafts</source><translation>Räder für parallele Wellen</translation></message>
<message><source>Given</source><translation>Gegeben</translation></message>
<message><source>Gleason</source><translation>Gleason</translation></message>
<message><source>Governed by</source><translation>Maßgebend</translation></message>
<message><source>Grasshopper</source><translation>Balancier ohne Drehungsachse</translation></message>
<message><source>Grease</source><translation>Fett</translation></message>
<message><source>Groove count</source><translation>Rillenzahl</translation></message>
<message><source>Groove play</source><translation>Lückenspiel</translation></message>
<message><source>Grooved</source><translation>Mit Schnurrille</translation></message>
<message><source>Guide radius</source><translation>Halbmesser der Leitrollen</translation></message>
<message><source>Guided distance</source><translation>Abstand des geführten Punktes</translation></message>
<message><source>H</source><translation>H</translation></message>
<message><source>HTD 14M</source><translation>HTD 14M</translation></message>
<message><source>HTD 3M</source><translation>HTD 3M</translation></message>
<message><source>HTD 5M</source><translation>HTD 5M</translation></message>
<message><source>HTD 8M</source><translation>HTD 8M</translation></message>
<message><source>Half swing angle</source><translation>Halber Ausschlag</translation></message>
<message><source>Half the axis along X</source><translation>Halbachse längs X</translation></message>
<message><source>Half the axis along Y</source><translation>Halbachse längs Y</translation></message>
<message><source>Half width</source><translation>Halbe Breite</translation></message>
<message><source>Hand</source><translation>Gangrichtung</translation></message>
<message><source>Hand this value back to the rules</source><translation>Diesen Wert wieder den Regeln überlassen</translation></message>
<message><source>Hardness</source><translation>Härte</translation></message>
<message><source>Height</source><translation>Höhe</translation></message>
<message><source>Height above the pitch circle before any shift, in modules</source><translation>Höhe über dem Teilkreis ohne Profilverschiebung, in Moduln</translation></message>
<message><source>Held</source><translation>Festgehalten</translation></message>
<message><source>Helical</source><translation>Schrägstirnrad</translation></message>
<message><source>Helix</source><translation>Schräge</translation></message>
<message><source>Helix angle</source><translation>Schrägungswinkel</translation></message>
<message><source>Helix rule</source><translation>Aufteilung</translation></message>
<message><source>Herringbone</source><translation>Pfeilverzahnung</translation></message>
<message><source>Hex</source><translation>Sechskant</translation></message>
<message><source>Historic</source><translation>Historisch</translation></message>
<message><source>Holes</source><translation>Löcher</translation></message>
<message><source>Hooke joint</source><translation>Hook'scher Schlüssel</translation></message>
<message><source>Hours under load</source><translation>Stunden unter Last</translation></message>
<message><source>Hours under load, for teeth and ball bearings</source><translation>Stunden unter Last, für Zähne und Kugellager</translation></message>
<message><source>How far down it begins</source><translation>Wie tief unter dem Kopf sie beginnt</translation></message>
<message><source>How far the load's pin stands out</source><translation>Wie weit der Lastzapfen vorsteht</translation></message>
<message><source>How far the other pin stands out</source><translation>Wie weit der andere Zapfen vorsteht</translation></message>
<message><source>How far the ratio may be missed for fewer teeth, as 0.02 or 2 %</source><translation>Wie weit die Übersetzung zugunsten weniger Zähne abweichen darf, etwa 0,02 oder 2 %</translation></message>
<message><source>How far the ratio may be missed, as 0.02 or 2 %, for counts with no common factor</source><translation>Wie weit die Übersetzung abweichen darf, als 0,02 oder 2 %, für teilerfremde Zähnezahlen</translation></message>
<message><source>How far the thread is unwound</source><translation>Wie weit der Faden abgewickelt wird</translation></message>
<message><source>How it is made: sets backlash, bore allowance and walls, and rounds lengths</source><translation>Die Fertigung: setzt Flankenspiel, Bohrungszugabe und Wände, und rundet Längen</translation></message>
<message><source>How the belt gets from shaft to shaft</source><translation>Wie der Riemen von Welle zu Welle läuft</translation></message>
<message><source>How the shaft angle is shared between the helices</source><translation>Wie der Achsenwinkel auf die Schrägen verteilt wird</translation></message>
<message><source>How the shafts stand</source><translation>Wie die Wellen stehen</translation></message>
<message><source>How the wheel's bronze is cast</source><translation>Wie die Bronze des Rades gegossen ist</translation></message>
<message><source>Hub</source><translation>Nabe</translation></message>
<message><source>Hub diameter</source><translation>Nabendurchmesser</translation></message>
<message><source>Hub length</source><translation>Nabenlänge</translation></message>
<message><source>Hub wall</source><translation>Metalldicke der Nabe</translation></message>
<message><source>Hyperboloid pair</source><translation>Hyperbolische Räder</translation></message>
<message><source>Hypocycloid</source><translation>Hypozykloide</translation></message>
<message><source>IEC 100</source><translation>IEC 100</translation></message>
<message><source>IEC 112</source><translation>IEC 112</translation></message>
<message><source>IEC 132</source><translation>IEC 132</translation></message>
<message><source>IEC 160</source><translation>IEC 160</translation></message>
<message><source>IEC 180</source><translation>IEC 180</translation></message>
<message><source>IEC 200</source><translation>IEC 200</translation></message>
<message><source>IEC 56</source><translation>IEC 56</translation></message>
<message><source>IEC 63</source><translation>IEC 63</translation></message>
<message><source>IEC 71</source><translation>IEC 71</translation></message>
<message><source>IEC 80</source><translation>IEC 80</translation></message>
<message><source>IEC 90</source><translation>IEC 90</translation></message>
<message><source>ISO</source><translation>ISO</translation></message>
<message><source>ISO 1328: 5 or 6 ground, 7 or 8 hobbed, 10 milled</source><translation>ISO 1328: 5 oder 6 geschliffen, 7 oder 8 wälzgefräst, 10 formgefräst</translation></message>
<message><source>ISO 2006</source><translation>ISO 2006</translation></message>
<message><source>ISO 2019</source><translation>ISO 2019</translation></message>
<message><source>ISO 606's two arcs, or the form of ASME B29.1</source><translation>Die zwei Bögen nach ISO 606 oder die Form nach ASME B29.1</translation></message>
<message><source>ISO's σ_Flim: half of what a root endures</source><translation>σ_Flim nach ISO: die Hälfte dessen, was ein Zahnfuß erträgt</translation></message>
<message><source>ISO's σ_Hlim: what a flank endures</source><translation>σ_Hlim nach ISO: was eine Flanke erträgt</translation></message>
<message><source>Idler</source><translation>Spannrolle</translation></message>
<message><source>Import design…</source><translation>Entwurf importieren…</translation></message>
<message><source>In each run at rest, without the roller</source><translation>In jedem Trum in Ruhe, ohne Spannrolle</translation></message>
<message><source>In place of the table's</source><translation>Anstelle des Tabellenwerts</translation></message>
<message><source>In the middle of the face</source><translation>In der Mitte der Zahnbreite</translation></message>
<message><source>In the plane of motion, at the pivot</source><translation>In der Bewegungsebene, am Drehpunkt</translation></message>
<message><source>Inches</source><translation>Zoll</translation></message>
<message><source>Induction hardened steel</source><translation>Induktiv gehärteter Stahl</translation></message>
<message><source>Initial tension</source><translation>Vorspannung</translation></message>
<message><source>Inner diameter</source><translation>Innendurchmesser</translation></message>
<message><source>Inner length</source><translation>Innere Länge</translation></message>
<message><source>Inner width</source><translation>Innere Breite</translation></message>
<message><source>Input bore</source><translation>Antriebsbohrung</translation></message>
<message><source>Input's speed over the output's: the lobes of a disc</source><translation>Antriebsdrehzahl durch Abtriebsdrehzahl: die Kurvenabschnitte einer Scheibe</translation></message>
<message><source>Input's speed over the output's; 1:60 speeds up</source><translation>Antriebsdrehzahl durch Abtriebsdrehzahl; 1:60 übersetzt ins Schnelle</translation></message>
<message><source>Intermediate</source><translation>Zwischenräder</translation></message>
<message><source>Internal</source><translation>Innenverzahnung</translation></message>
<message><source>Intersecting</source><translation>Sich schneidende Achsen</translation></message>
<message><source>Involute</source><translation>Evolvente</translation></message>
<message><source>Involute 1869</source><translation>Evolvente von 1869</translation></message>
<message><source>Iron</source><translation>Eisen</translation></message>
<message><source>Its bearing length</source><translation>Seine tragende Länge</translation></message>
<message><source>Join parts</source><translation>Teile verbinden</translation></message>
<message><source>Joints</source><translation>Gelenke</translation></message>
<message><source>Journal length</source><translation>Lagerzapfenlänge</translation></message>
<message><source>K_A: 1 for a smooth load, up to 2.25 for heavy shocks</source><translation>K_A: 1 bei gleichmäßiger Last, bis 2,25 bei starken Stößen</translation></message>
<message><source>K_Fβ: the same, at the root</source><translation>K_Fβ: dasselbe am Zahnfuß</translation></message>
<message><source>K_Hα and K_Fα: for uneven load among the teeth</source><translation>K_Hα und K_Fα: für ungleiche Last auf den Zähnen</translation></message>
<message><source>K_Hβ: for uneven load across the face</source><translation>K_Hβ: für ungleiche Last über der Breite</translation></message>
<message><source>K_v: for the teeth's errors at speed</source><translation>K_v: für Verzahnungsfehler bei Drehzahl</translation></message>
<message><source>K_γ: for the planet that carries most</source><translation>K_γ: für den höchstbelasteten Planeten</translation></message>
<message><source>Keeps only so many teeth, about +X</source><translation>Behält nur so viele Zähne, um +X</translation></message>
<message><source>Kerf</source><translation>Schnittfuge</translation></message>
<message><source>Key standard</source><translation>Passfedernorm</translation></message>
<message><source>Key width</source><translation>Keilbreite</translation></message>
<message><source>Keyed</source><translation>Aufgekeilt</translation></message>
<message><source>Keyway</source><translation>Keilnut</translation></message>
<message><source>Keyway depth</source><translation>Nuttiefe</translation></message>
<message><source>L</source><translation>L</translation></message>
<message><source>Lantern</source><translation>Hohltrieb</translation></message>
<message><source>Largest departure</source><translation>Größte Abweichung</translation></message>
<message><source>Largest eccentricity</source><translation>Größte Exzentrizität</translation></message>
<message><source>Largest load</source><translation>Größte Last</translation></message>
<message><source>Largest step over smallest</source><translation>Größte durch kleinste Stufe</translation></message>
<message><source>Largest torque</source><translation>Größtes Drehmoment</translation></message>
<message><source>Laser</source><translation>Lasergeschnitten</translation></message>
<message><source>Layout</source><translation>Anordnung</translation></message>
<message><source>Lead angle</source><translation>Steigungswinkel</translation></message>
<message><source>Lead crowning</source><translation>Breitenballigkeit</translation></message>
<message><source>Leaf profile</source><translation>Wälzung des Triebes</translation></message>
<message><source>Least bending safety</source><translation>Mindestsicherheit gegen Zahnbruch</translation></message>
<message><source>Least metal around the bore</source><translation>Mindestwand um die Bohrung</translation></message>
<message><source>Least pitting safety</source><translation>Mindestsicherheit gegen Grübchen</translation></message>
<message><source>Least sliding</source><translation>Geringstes Gleiten</translation></message>
<message><source>Least teeth</source><translation>Kleinste Zähnezahl</translation></message>
<message><source>Least wall</source><translation>Kleinste Wanddicke</translation></message>
<message><source>Leaves or pins of the pinion</source><translation>Zähne oder Stecken des Triebes</translation></message>
<message><source>Left</source><translation>Links</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>Length of each normal</source><translation>Länge jeder Normalen</translation></message>
<message><source>Length of the teeth across the wheel</source><translation>Länge der Zähne quer über das Rad</translation></message>
<message><source>Length of the thread</source><translation>Länge des Gewindes</translation></message>
<message><source>Levers and curves</source><translation>Hebel und Kurven</translation></message>
<message><source>Life</source><translation>Lebensdauer</translation></message>
<message><source>Life factor</source><translation>Lebensdauerfaktor</translation></message>
<message><source>Line contact between skew shafts: a pinion with straight teeth, and their envelope.</source><translation>Linienberührung bei geschränkten Wellen: ein Ritzel mit geraden Zähnen und deren Einhüllende.</translation></message>
<message><source>Line contact, or a plain helical gear's point</source><translation>Linienberührung, oder Punktberührung eines Schrägstirnrades</translation></message>
<message><source>Linear pitch</source><translation>Längsteilung</translation></message>
<message><source>Link count</source><translation>Gliederzahl</translation></message>
<message><source>Link length</source><translation>Länge des Verbindungsstücks</translation></message>
<message><source>Linkage</source><translation>Geradführung</translation></message>
<message><source>Load</source><translation>Last</translation></message>
<message><source>Load arm</source><translation>Lastschenkel</translation></message>
<message><source>Load boss diameter</source><translation>Lastauge, Durchmesser</translation></message>
<message><source>Load boss length</source><translation>Lastauge, Länge</translation></message>
<message><source>Load cycles</source><translation>Lastwechsel</translation></message>
<message><source>Load factors</source><translation>Kraftfaktoren</translation></message>
<message><source>Load pin diameter</source><translation>Lastzapfen, Durchmesser</translation></message>
<message><source>Load pin length</source><translation>Lastzapfen, Länge</translation></message>
<message><source>Load sharing factor</source><translation>Aufteilungsfaktor</translation></message>
<message><source>Lubrication</source><translation>Schmierung</translation></message>
<message><source>MR105</source><translation>MR105</translation></message>
<message><source>MR63</source><translation>MR63</translation></message>
<message><source>MR85</source><translation>MR85</translation></message>
<message><source>MXL</source><translation>MXL</translation></message>
<message><source>Machined</source><translation>Spanend</translation></message>
<message><source>Major radius</source><translation>Große Halbachse</translation></message>
<message><source>Make drawing</source><translation>Zeichnung erstellen</translation></message>
<message><source>Makes a TechDraw page with views, dimensions and data</source><translation>Erstellt ein TechDraw-Blatt mit Ansichten, Maßen und Daten</translation></message>
<message><source>Makes parts parametric again that were saved without this add-on</source><translation>Macht Teile wieder parametrisch, die ohne diese Erweiterung gespeichert wurden</translation></message>
<message><source>Making</source><translation>Fertigung</translation></message>
<message><source>Mate</source><translation>Gegenrad</translation></message>
<message><source>Material</source><translation>Werkstoff</translation></message>
<message><source>Mean of the depthing tool's two runners</source><translation>Mittel der beiden Einsätze des Eingriffszirkels</translation></message>
<message><source>Measured</source><translation>Gemessen</translation></message>
<message><source>Measured over a surviving pinion</source><translation>Am vorhandenen Trieb gemessen</translation></message>
<message><source>Measured over a surviving wheel</source><translation>Am vorhandenen Rad gemessen</translation></message>
<message><source>Measuring pin diameter</source><translation>Messrollendurchmesser</translation></message>
<message><source>Metal teeth are rated in oil</source><translation>Metallzähne werden mit Öl gerechnet</translation></message>
<message><source>Metric keys and screws, or inch ones</source><translation>Metrische Passfedern und Schrauben, oder zöllige</translation></message>
<message><source>Min length</source><translation>Mindestlänge</translation></message>
<message><source>Minor radius</source><translation>Kleine Halbachse</translation></message>
<message><source>Modern</source><translation>Heutig</translation></message>
<message><source>Modification factor</source><translation>Korrekturfaktor</translation></message>
<message><source>Module</source><translation>Modul</translation></message>
<message><source>Module, shift and backlash are then square to the teeth</source><translation>Modul, Verschiebung und Spiel gelten dann im Normalschnitt</translation></message>
<message><source>Modules added to each flank, and taken from the wheel's</source><translation>Zugabe je Flanke in Moduln, die dem Rad genommen wird</translation></message>
<message><source>Most teeth</source><translation>Größte Zähnezahl</translation></message>
<message><source>Motor shaft</source><translation>Motorwelle</translation></message>
<message><source>Mounting distance</source><translation>Einbaumaß</translation></message>
<message><source>N20</source><translation>N20</translation></message>
<message><source>NEMA 17</source><translation>NEMA 17</translation></message>
<message><source>NEMA 23</source><translation>NEMA 23</translation></message>
<message><source>New</source><translation>Neu</translation></message>
<message><source>Nitrided steel</source><translation>Nitrierstahl</translation></message>
<message><source>No sketch</source><translation>Keine Skizze</translation></message>
<message><source>Nodular iron</source><translation>Sphäroguss</translation></message>
<message><source>None</source><translation>Ohne</translation></message>
<message><source>Normal length</source><translation>Länge der Normalen</translation></message>
<message><source>Normals</source><translation>Normalen</translation></message>
<message><source>Number of arms</source><translation>Anzahl der Arme</translation></message>
<message><source>Number of belts side by side</source><translation>Zahl der Riemen nebeneinander</translation></message>
<message><source>Number of flanges; a single one is on the hub's side</source><translation>Zahl der Bordscheiben; eine einzelne sitzt auf der Nabenseite</translation></message>
<message><source>Number of output pins</source><translation>Zahl der Abtriebsbolzen</translation></message>
<message><source>Number of pairs</source><translation>Zahl der Radpaare</translation></message>
<message><source>Number of planets</source><translation>Anzahl der Planeten</translation></message>
<message><source>Number of steps</source><translation>Anzahl der Stufen</translation></message>
<message><source>Number of teeth</source><translation>Anzahl der Zähne</translation></message>
<message><source>Number of teeth on the rack</source><translation>Anzahl der Zähne der Zahnstange</translation></message>
<message><source>Number of threads</source><translation>Anzahl der Schraubengänge</translation></message>
<message><source>Nut trap</source><translation>Muttertasche</translation></message>
<message><source>Nylon</source><translation>Polyamid</translation></message>
<message><source>Objects repaired: {}</source><translation>Reparierte Objekte: {}</translation></message>
<message><source>Of ISO 6336</source><translation>Der ISO 6336</translation></message>
<message><source>Of any gear</source><translation>Jedes Rades</translation></message>
<message><source>Of each plate</source><translation>Jeder Platine</translation></message>
<message><source>Of each stage's larger gear</source><translation>Des größeren Rades jeder Stufe</translation></message>
<message><source>Of each stage's smaller gear</source><translation>Des kleineren Rades jeder Stufe</translation></message>
<message><source>Of every rim</source><translation>Jedes Kranzes</translation></message>
<message><source>Of every stage</source><translation>Jeder Stufe</translation></message>
<message><source>Of its plate</source><translation>Seiner Scheibe</translation></message>
<message><source>Of one row, along the shaft</source><translation>Einer Reihe, längs der Welle</translation></message>
<message><source>Of plates, pillars and spacers</source><translation>Der Platinen, Pfeiler und Distanzhülsen</translation></message>
<message><source>Of that belt, on its pitch line</source><translation>Dieses Riemens, auf seiner Wirklinie</translation></message>
<message><source>Of the V-belt</source><translation>Des Keilriemens</translation></message>
<message><source>Of the belt that you have</source><translation>Des vorhandenen Riemens</translation></message>
<message><source>Of the belt that you have, on its datum line</source><translation>Des vorhandenen Riemens, als Richtlänge</translation></message>
<message><source>Of the first gear</source><translation>Des ersten Rades</translation></message>
<message><source>Of the first member</source><translation>Des ersten Gliedes</translation></message>
<message><source>Of the first member; a herringbone's lower half</source><translation>Des ersten Gliedes; bei Pfeilzähnen der unteren Hälfte</translation></message>
<message><source>Of the guided point</source><translation>Des geführten Punktes</translation></message>
<message><source>Of the guides or the roller</source><translation>Der Leitrollen oder der Spannrolle</translation></message>
<message><source>Of the intermediate gears, and of all change gears</source><translation>Der Zwischenräder und aller Wechselräder</translation></message>
<message><source>Of the larger wheels</source><translation>Der größeren Räder</translation></message>
<message><source>Of the last gear</source><translation>Des letzten Rades</translation></message>
<message><source>Of the pinion</source><translation>Des Ritzels</translation></message>
<message><source>Of the pivot's hole; a flat is on +X</source><translation>Der Bohrung am Drehpunkt; eine Fläche liegt auf +X</translation></message>
<message><source>Of the rim, of one step, or between the flanges</source><translation>Des Kranzes, einer Stufe, oder zwischen den Borden</translation></message>
<message><source>Of the ring's pins</source><translation>Der Bolzen des Rings</translation></message>
<message><source>Of the rollers, or of the bushes</source><translation>Der Rollen oder der Buchsen</translation></message>
<message><source>Of the round cord</source><translation>Der runden Schnur</translation></message>
<message><source>Of the teeth that have none of their own</source><translation>Für die Verzahnung, die keinen eigenen Wert hat</translation></message>
<message><source>Of the teeth, between the flanges</source><translation>Der Zähne, zwischen den Bordscheiben</translation></message>
<message><source>Of the thread</source><translation>Des Gewindes</translation></message>
<message><source>Of these teeth</source><translation>Dieser Verzahnung</translation></message>
<message><source>Of those pins, or of rollers on them</source><translation>Dieser Bolzen oder der Rollen darauf</translation></message>
<message><source>Offset</source><translation>Versetzte Rollen</translation></message>
<message><source>Oil</source><translation>Öl</translation></message>
<message><source>Oil viscosity</source><translation>Ölviskosität</translation></message>
<message><source>One bevel gear, whose cone follows from its mate's teeth and the shaft angle.</source><translation>Ein Kegelrad, dessen Kegel aus den Zähnen des Gegenrades und dem Achsenwinkel folgt.</translation></message>
<message><source>One flank of the first external wheel, whose tooth is centered on +X</source><translation>Eine Flanke des ersten Außenrades, dessen Zahn auf +X steht</translation></message>
<message><source>One for each stage, as 1 1.5</source><translation>Einer für jede Stufe, etwa 1 1,5</translation></message>
<message><source>One or two lobed discs in a ring of pins, with their eccentric and their output pins.</source><translation>Eine oder zwei Kurvenscheiben in einem Bolzenring, mit Exzenter und Abtriebsbolzen.</translation></message>
<message><source>One to six pairs of gears for a ratio, with shafts, bearings and plates if you wish.</source><translation>Ein bis sechs Radpaare für eine Übersetzung, auf Wunsch mit Wellen, Lagern und Platinen.</translation></message>
<message><source>One web, a disc, or two webs and the shaft in one piece</source><translation>Ein Arm, eine Scheibe, oder zwei Arme mit der Achse aus einem Stück</translation></message>
<message><source>Open</source><translation>Offen</translation></message>
<message><source>Other arm</source><translation>Anderer Schenkel</translation></message>
<message><source>Other boss diameter</source><translation>Anderes Auge, Durchmesser</translation></message>
<message><source>Other boss length</source><translation>Anderes Auge, Länge</translation></message>
<message><source>Other pin diameter</source><translation>Anderer Zapfen, Durchmesser</translation></message>
<message><source>Other pin length</source><translation>Anderer Zapfen, Länge</translation></message>
<message><source>Output</source><translation>Abtrieb</translation></message>
<message><source>Output bore</source><translation>Abtriebsbohrung</translation></message>
<message><source>Output circle diameter</source><translation>Lochkreis des Abtriebs</translation></message>
<message><source>Output pin count</source><translation>Zahl der Abtriebsbolzen</translation></message>
<message><source>Output pin diameter</source><translation>Durchmesser der Abtriebsbolzen</translation></message>
<message><source>Output speed</source><translation>Abtriebsdrehzahl</translation></message>
<message><source>Output torque</source><translation>Abtriebsmoment</translation></message>
<message><source>Outside diameter</source><translation>Außendurchmesser</translation></message>
<message><source>Outside of the hub; a larger one stands beside the teeth</source><translation>Außenmaß der Nabe; eine größere steht neben den Zähnen</translation></message>
<message><source>Outside of the ring</source><translation>Außenmaß des Hohlrades</translation></message>
<message><source>Outward shift in modules; the mate's is its negative</source><translation>Verschiebung nach außen in Moduln; das Gegenrad hat die entgegengesetzte</translation></message>
<message><source>Outward shift in modules; the wheel's is its negative</source><translation>Verschiebung nach außen in Moduln; das Rad hat die entgegengesetzte</translation></message>
<message><source>Outward shift of the cutter, in modules</source><translation>Verschiebung des Werkzeugs nach außen, in Moduln</translation></message>
<message><source>Oval</source><translation>Korbbogen</translation></message>
<message><source>Over the face</source><translation>Über der Lauffläche</translation></message>
<message><source>Over the flanges</source><translation>Über die Bordscheiben</translation></message>
<message><source>Over the lips; less for a cord that stands out as a tire</source><translation>Über den Rändern; kleiner für eine Schnur, die als Reifen vorsteht</translation></message>
<message><source>Over the roots</source><translation>Über dem Zahngrund</translation></message>
<message><source>Over the thread</source><translation>Über dem Gewinde</translation></message>
<message><source>Over the throat's shoulders</source><translation>Über die Schultern der Kehle</translation></message>
<message><source>Over the tips</source><translation>Über den Zahnköpfen</translation></message>
<message><source>Over the tips, in the middle of the face; it finds the module if that is left out</source><translation>Über den Köpfen in der Mitte der Breite; ohne Modul ergibt er diesen</translation></message>
<message><source>Over the tips; without a module it gives that too</source><translation>Über den Zahnköpfen; ohne Modul ergibt er auch diesen</translation></message>
<message><source>Overall width</source><translation>Gesamtbreite</translation></message>
<message><source>PETG</source><translation>PETG</translation></message>
<message><source>PLA</source><translation>PLA</translation></message>
<message><source>POM</source><translation>POM</translation></message>
<message><source>Parabola</source><translation>Parabel</translation></message>
<message><source>Pin</source><translation>Zapfen</translation></message>
<message><source>Pin boss diameter</source><translation>Zapfenauge, Durchmesser</translation></message>
<message><source>Pin boss length</source><translation>Zapfenauge, Länge</translation></message>
<message><source>Pin circle diameter</source><translation>Bolzenkreisdurchmesser</translation></message>
<message><source>Pin count</source><translation>Bolzenzahl</translation></message>
<message><source>Pin diameter</source><translation>Zapfendurchmesser</translation></message>
<message><source>Pin length</source><translation>Zapfenlänge</translation></message>
<message><source>Pin safety</source><translation>Sicherheit des Zapfens</translation></message>
<message><source>Pinion</source><translation>Ritzel</translation></message>
<message><source>Pins</source><translation>Zapfen</translation></message>
<message><source>Pins or balls to measure with</source><translation>Rollen oder Kugeln zum Messen</translation></message>
<message><source>Pitch</source><translation>Teilung</translation></message>
<message><source>Pitch diameter</source><translation>Teilkreisdurchmesser</translation></message>
<message><source>Pitch diameter of the worm</source><translation>Mittenkreisdurchmesser der Schnecke</translation></message>
<message><source>Pitch diameter per tooth</source><translation>Teilkreisdurchmesser je Zahn</translation></message>
<message><source>Pitch line height</source><translation>Höhe der Teillinie</translation></message>
<message><source>Pitch radius of the larger wheel over its shaft</source><translation>Teilkreishalbmesser des größeren Rades durch seinen Wellendurchmesser</translation></message>
<message><source>Pitches of the chain that you have</source><translation>Teilungen der vorhandenen Kette</translation></message>
<message><source>Pitting limit</source><translation>Grübchendauerfestigkeit</translation></message>
<message><source>Pitting safety</source><translation>Sicherheit gegen Grübchen</translation></message>
<message><source>Pivot</source><translation>Drehpunkt</translation></message>
<message><source>Pivot boss diameter</source><translation>Drehauge, Durchmesser</translation></message>
<message><source>Pivot boss length</source><translation>Drehauge, Länge</translation></message>
<message><source>Pivot diameter</source><translation>Drehungszapfen</translation></message>
<message><source>Pivots</source><translation>Zapfen</translation></message>
<message><source>Planet</source><translation>Planet</translation></message>
<message><source>Planetary set</source><translation>Planetensatz</translation></message>
<message><source>Plate</source><translation>Blech</translation></message>
<message><source>Plate height</source><translation>Laschenhöhe</translation></message>
<message><source>Plate material</source><translation>Platinenwerkstoff</translation></message>
<message><source>Plate thickness</source><translation>Platinendicke</translation></message>
<message><source>Play</source><translation>Abspielen</translation></message>
<message><source>Position</source><translation>Stellung</translation></message>
<message><source>Power</source><translation>Leistung</translation></message>
<message><source>Power transmitted</source><translation>Übertragene Leistung</translation></message>
<message><source>Practice</source><translation>Bauweise</translation></message>
<message><source>Pressure angle</source><translation>Eingriffswinkel</translation></message>
<message><source>Printed</source><translation>Gedruckt</translation></message>
<message><source>Process</source><translation>Verfahren</translation></message>
<message><source>Profile</source><translation>Profil</translation></message>
<message><source>Profile shift</source><translation>Profilverschiebung</translation></message>
<message><source>Proportion</source><translation>Verhältnisregeln</translation></message>
<message><source>Proportions</source><translation>Verhältnisse</translation></message>
<message><source>Pulley</source><translation>Riemenscheibe</translation></message>
<message><source>Pulleys, belts and chains</source><translation>Scheiben, Riemen und Ketten</translation></message>
<message><source>Put in assembly</source><translation>In Baugruppe setzen</translation></message>
<message><source>Put in mesh…</source><translation>In Eingriff bringen…</translation></message>
<message><source>Put on shaft</source><translation>Auf Welle setzen</translation></message>
<message><source>Puts the first selected gear in mesh with the second, and keeps it there</source><translation>Bringt das zuerst gewählte Rad mit dem zweiten in Eingriff und hält es dort</translation></message>
<message><source>Puts the first selected wheel on the shaft of the second, and keeps it there</source><translation>Setzt das zuerst gewählte Rad auf die Welle des zweiten und hält es dort</translation></message>
<message><source>Puts the selected set into an assembly, with the joints that turn it</source><translation>Setzt den gewählten Satz mit den Verbindungen, die ihn drehen, in eine Baugruppe</translation></message>
<message><source>Rack</source><translation>Zahnstange</translation></message>
<message><source>Rack and pinion</source><translation>Zahnstange mit Ritzel</translation></message>
<message><source>Radial</source><translation>Radial</translation></message>
<message><source>Radial lines, or arcs too</source><translation>Radiale Linien, oder ebenfalls Kreisbögen</translation></message>
<message><source>Radius</source><translation>Halbmesser</translation></message>
<message><source>Radius at the cutter's tip, in modules</source><translation>Kopfradius des Werkzeugs, in Moduln</translation></message>
<message><source>Radius at the cutter's tip, or of the root fillet, in modules</source><translation>Rundung am Werkzeugkopf oder im Zahnfuß, in Moduln</translation></message>
<message><source>Radius of the teeth's arc</source><translation>Halbmesser des Zahnbogens</translation></message>
<message><source>Radius over shaft: 6 to 7, up to 12 if steep</source><translation>Halbmesser durch Welle: 6 bis 7, bei starker Übersetzung bis 12</translation></message>
<message><source>Radius ratio</source><translation>Relative Größe</translation></message>
<message><source>Rating</source><translation>Tragfähigkeit</translation></message>
<message><source>Rating edition</source><translation>Ausgabe der Norm</translation></message>
<message><source>Ratio</source><translation>Übersetzung</translation></message>
<message><source>Ratio error</source><translation>Übersetzungsfehler</translation></message>
<message><source>Ratio tolerance</source><translation>Übersetzungstoleranz</translation></message>
<message><source>Recess depth</source><translation>Senkungstiefe</translation></message>
<message><source>Recess diameter</source><translation>Senkungsdurchmesser</translation></message>
<message><source>Recess pitches</source><translation>Teilungen nach der Zentrale</translation></message>
<message><source>Redtenbacher parts</source><translation>Redtenbacher-Teile</translation></message>
<message><source>Redtenbacher tools</source><translation>Redtenbacher-Werkzeuge</translation></message>
<message><source>Redtenbacher's proportions, or the least that the material allows</source><translation>Redtenbachers Verhältnisse, oder das Kleinste, was der Werkstoff erlaubt</translation></message>
<message><source>Relief height</source><translation>Höhe der Rücknahme</translation></message>
<message><source>Relieved tips</source><translation>Zurückgenommene Köpfe</translation></message>
<message><source>Repair</source><translation>Reparatur</translation></message>
<message><source>Repair parts</source><translation>Teile reparieren</translation></message>
<message><source>Resin</source><translation>Harzdruck</translation></message>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Right</source><translation>Rechts</translation></message>
<message><source>Rim</source><translation>Kranz</translation></message>
<message><source>Rim material</source><translation>Werkstoff des Kranzes</translation></message>
<message><source>Rim thickness</source><translation>Kranzdicke</translation></message>
<message><source>Ring</source><translation>Hohlrad</translation></message>
<message><source>Ring gear</source><translation>Hohlrad</translation></message>
<message><source>Rise of a rim's middle over its edges</source><translation>Überhöhung der Kranzmitte über die Ränder</translation></message>
<message><source>Rise of the middle over the edges</source><translation>Überhöhung der Mitte über die Ränder</translation></message>
<message><source>Roll angle</source><translation>Abwicklungswinkel</translation></message>
<message><source>Roller diameter</source><translation>Rollendurchmesser</translation></message>
<message><source>Rolling radius</source><translation>Halbmesser des Wälzungskreises</translation></message>
<message><source>Root diameter</source><translation>Fußkreisdurchmesser</translation></message>
<message><source>Root face load factor</source><translation>Breitenfaktor am Fuß</translation></message>
<message><source>Root radius factor</source><translation>Fußrundungsfaktor</translation></message>
<message><source>Root roughness</source><translation>Fußrauheit</translation></message>
<message><source>Roughly: the nearest belt or chain then fixes it</source><translation>Ungefähr: Der nächste Riemen oder die nächste Kette legt ihn dann fest</translation></message>
<message><source>Round</source><translation>Rund</translation></message>
<message><source>Round (A), medium (B) or high (C) ogive</source><translation>Runde (A), halbspitze (B) oder spitze (C) Wälzung</translation></message>
<message><source>Round the open gears</source><translation>Um die offenen Räder</translation></message>
<message><source>Rounding of the tooth's tip corners, in modules</source><translation>Rundung der Kopfkanten, in Moduln</translation></message>
<message><source>Row</source><translation>Reihe</translation></message>
<message><source>Row count</source><translation>Reihenzahl</translation></message>
<message><source>Row spacing</source><translation>Querteilung</translation></message>
<message><source>Rows of the chain</source><translation>Reihen der Kette</translation></message>
<message><source>Rule</source><translation>Regel</translation></message>
<message><source>Run</source><translation>Laufen lassen</translation></message>
<message><source>Runner diameter</source><translation>Durchmesser der Einsätze</translation></message>
<message><source>Rz of the fillets</source><translation>Rz der Fußrundungen</translation></message>
<message><source>Rz of the flanks</source><translation>Rz der Flanken</translation></message>
<message><source>SPA</source><translation>SPA</translation></message>
<message><source>SPB</source><translation>SPB</translation></message>
<message><source>SPC</source><translation>SPC</translation></message>
<message><source>SPZ</source><translation>SPZ</translation></message>
<message><source>Sand</source><translation>Sandguss</translation></message>
<message><source>Screw</source><translation>Schraube</translation></message>
<message><source>Section</source><translation>Riemenprofil</translation></message>
<message><source>Sector teeth</source><translation>Zähne des Segments</translation></message>
<message><source>Select a part of this workbench</source><translation>Wählen Sie ein Teil dieses Arbeitsbereichs</translation></message>
<message><source>Select a set</source><translation>Einen Satz wählen</translation></message>
<message><source>Select a set, or a part that is in mesh or on a shaft</source><translation>Einen Satz wählen oder ein Teil, das im Eingriff oder auf einer Welle ist</translation></message>
<message><source>Self-locking</source><translation>Selbsthemmend</translation></message>
<message><source>Service factor</source><translation>Anwendungsfaktor</translation></message>
<message><source>Set screw</source><translation>Stellschraube</translation></message>
<message><source>Set screw TPI</source><translation>Gewindestift, Gänge je Zoll</translation></message>
<message><source>Set screw diameter</source><translation>Gewinde der Stellschraube</translation></message>
<message><source>Sets in series, with their rings held</source><translation>Sätze hintereinander, mit festgehaltenen Hohlrädern</translation></message>
<message><source>Shaft angle</source><translation>Achsenwinkel</translation></message>
<message><source>Shaft diameter</source><translation>Wellendurchmesser</translation></message>
<message><source>Shaft length</source><translation>Wellenlänge</translation></message>
<message><source>Shaft material</source><translation>Wellenwerkstoff</translation></message>
<message><source>Shear stress in the shaft; the book's wrought iron has 8.73 MPa</source><translation>Schubspannung in der Welle; das Schmiedeeisen des Buches hat 8,73 MPa</translation></message>
<message><source>Shop</source><translation>Werkstatt</translation></message>
<message><source>Shows each dimension with its rule, and saves that as a page</source><translation>Zeigt jedes Maß mit seiner Regel und speichert das als Seite</translation></message>
<message><source>Shrinkage</source><translation>Schwindmaß</translation></message>
<message><source>Side relief</source><translation>Abfasung</translation></message>
<message><source>Single</source><translation>Einfach</translation></message>
<message><source>Size</source><translation>Maße</translation></message>
<message><source>Size by</source><translation>Auslegen nach</translation></message>
<message><source>Size over rollers</source><translation>Maß über Rollen</translation></message>
<message><source>Skew</source><translation>Geschränkt</translation></message>
<message><source>Skew guided</source><translation>Geschränkt mit Leitrollen</translation></message>
<message><source>Slope of the cutter's sides</source><translation>Neigung der Werkzeugflanken</translation></message>
<message><source>Smooth</source><translation>Glatt</translation></message>
<message><source>Smoothest</source><translation>Sanftester Eingriff</translation></message>
<message><source>Solid</source><translation>Voll</translation></message>
<message><source>Solved</source><translation>Ermittelt</translation></message>
<message><source>Span</source><translation>Zahnweite</translation></message>
<message><source>Span teeth</source><translation>Messzähnezahl</translation></message>
<message><source>Speed</source><translation>Drehzahl</translation></message>
<message><source>Speed of the driver</source><translation>Drehzahl der treibenden Welle</translation></message>
<message><source>Spherical</source><translation>Auf der Kugel</translation></message>
<message><source>Spiral</source><translation>Spiral</translation></message>
<message><source>Spiral angle</source><translation>Spiralwinkel</translation></message>
<message><source>Sprocket</source><translation>Kettenrad</translation></message>
<message><source>Spur gear</source><translation>Stirnrad</translation></message>
<message><source>Square</source><translation>Vierkant</translation></message>
<message><source>Stage count</source><translation>Stufenzahl</translation></message>
<message><source>Stage modules</source><translation>Moduln der Stufen</translation></message>
<message><source>Stage teeth</source><translation>Zähne der Stufen</translation></message>
<message><source>Standard</source><translation>Norm</translation></message>
<message><source>Starts</source><translation>Gangzahl</translation></message>
<message><source>State of the leather</source><translation>Zustand des Leders</translation></message>
<message><source>Steel</source><translation>Stahl</translation></message>
<message><source>Step count</source><translation>Stufenzahl</translation></message>
<message><source>Step ratio</source><translation>Stufenverhältnis</translation></message>
<message><source>Stepped</source><translation>Stufenrolle</translation></message>
<message><source>Steps in a quarter, half arch or branch</source><translation>Teile je Viertel, halbem Bogen oder Ast</translation></message>
<message><source>Straight</source><translation>Gerade</translation></message>
<message><source>Straight in its axial section (ZA), involute (ZI), or of cycloids there</source><translation>Im Achsschnitt gerade (ZA), evolventisch (ZI), oder dort aus Zykloiden</translation></message>
<message><source>Straight, zerol or spiral bevel gears at any shaft angle, whole and in mesh.</source><translation>Gerad-, Zerol- oder Spiralkegelräder für jeden Achsenwinkel, vollständig und im Eingriff.</translation></message>
<message><source>Strength</source><translation>Festigkeit</translation></message>
<message><source>Stroke</source><translation>Hub</translation></message>
<message><source>Stub</source><translation>Stumpfverzahnung</translation></message>
<message><source>Style</source><translation>Bauart</translation></message>
<message><source>Sun</source><translation>Sonnenrad</translation></message>
<message><source>T10</source><translation>T10</translation></message>
<message><source>T2.5</source><translation>T2.5</translation></message>
<message><source>T5</source><translation>T5</translation></message>
<message><source>TT</source><translation>TT</translation></message>
<message><source>Tail length</source><translation>Länge des Gegenarms</translation></message>
<message><source>Taken off each flank at its tip</source><translation>Rücknahme jeder Flanke am Kopf</translation></message>
<message><source>Taken off the pinion's or planets' flanks at each end</source><translation>Rücknahme der Ritzel- oder Planetenflanken an jedem Ende</translation></message>
<message><source>Teeth</source><translation>Zähnezahl</translation></message>
<message><source>Teeth of each planet</source><translation>Zähne jedes Planeten</translation></message>
<message><source>Teeth of the gear that this one runs with</source><translation>Zähne des Rades, mit dem dieses kämmt</translation></message>
<message><source>Teeth of the pinion</source><translation>Zähne des Ritzels</translation></message>
<message><source>Teeth of the ring; its shift takes up a misfit</source><translation>Zähne des Hohlrades; seine Profilverschiebung gleicht Abweichungen aus</translation></message>
<message><source>Teeth of the sun</source><translation>Zähne des Sonnenrades</translation></message>
<message><source>Teeth of the wheel</source><translation>Zähne des Rades</translation></message>
<message><source>Teeth of the wheel that this one runs with</source><translation>Zähne des Rades, mit dem dieses kämmt</translation></message>
<message><source>Teeth per inch of pitch diameter</source><translation>Zähne je Zoll Teilkreisdurchmesser</translation></message>
<message><source>Teeth per inch of pitch diameter; 8/10 for a stub tooth</source><translation>Zähne je Zoll Teilkreisdurchmesser; 8/10 für einen Stumpfzahn</translation></message>
<message><source>Teeth to measure the span over</source><translation>Zähne, über die die Zahnweite gemessen wird</translation></message>
<message><source>Tension roller</source><translation>Spannrolle</translation></message>
<message><source>The ball bearing that it gets a seat for</source><translation>Das Kugellager, für das sie einen Sitz erhält</translation></message>
<message><source>The beam's angle, as a share of its half swing</source><translation>Winkel des Balanciers, als Anteil des halben Ausschlags</translation></message>
<message><source>The beam's pivot</source><translation>Drehungszapfen des Balanciers</translation></message>
<message><source>The beam's swing each way</source><translation>Ausschlag des Balanciers nach jeder Seite</translation></message>
<message><source>The beam, along its pivot</source><translation>Der Balancier, längs seiner Drehungsachse</translation></message>
<message><source>The beam, where it is deepest</source><translation>Der Balancier, an seiner höchsten Stelle</translation></message>
<message><source>The belt's teeth; gt2 has a pitch of 2 mm</source><translation>Die Zähne des Riemens; gt2 hat 2 mm Teilung</translation></message>
<message><source>The change gears to choose from, as 20 25 30</source><translation>Die Wechselräder zur Auswahl, etwa 20 25 30</translation></message>
<message><source>The circle that is rolled on</source><translation>Der Grundkreis, auf dem gewälzt wird</translation></message>
<message><source>The circle that rolls</source><translation>Der Erzeugungskreis</translation></message>
<message><source>The circle that rolls the cycloids</source><translation>Der Kreis, der die Zykloiden erzeugt</translation></message>
<message><source>The circle that rolls this member's faces and its mate's flanks</source><translation>Der Kreis, der die Köpfe dieses Rades und die Füße des Gegenrades erzeugt</translation></message>
<message><source>The circle that rolls this member's flanks and its mate's faces</source><translation>Der Kreis, der die Füße dieses Rades und die Köpfe des Gegenrades erzeugt</translation></message>
<message><source>The crank pin</source><translation>Der Kurbelzapfen</translation></message>
<message><source>The crank's shaft</source><translation>Die Kurbelwelle</translation></message>
<message><source>The curve of the flanks</source><translation>Die Kurve der Flanken</translation></message>
<message><source>The diametral pitch that gives a stub tooth's depth: the 10 of 8/10</source><translation>Die Zollteilung, die die Höhe eines Stumpfzahns angibt: die 10 in 8/10</translation></message>
<message><source>The driven pulley's mid-plane along its shaft, from where the shafts are closest</source><translation>Mittlere Ebene der getriebenen Rolle auf ihrer Welle, ab der kürzesten Distanz</translation></message>
<message><source>The driving pulley's mid-plane along its shaft, from where the shafts are closest</source><translation>Mittlere Ebene der treibenden Rolle auf ihrer Welle, ab der kürzesten Distanz</translation></message>
<message><source>The hole's section; a flat is on +X</source><translation>Querschnitt der Bohrung; eine Fläche liegt auf +X</translation></message>
<message><source>The lantern's pins</source><translation>Die Stecken des Hohltriebes</translation></message>
<message><source>The larger pulley's radius over its shaft</source><translation>Halbmesser der größeren Rolle durch ihren Wellendurchmesser</translation></message>
<message><source>The link on the beam's end, or the grasshopper's support</source><translation>Das Verbindungsstück am Ende des Balanciers, oder die drehbare Stütze</translation></message>
<message><source>The link that is anchored to the frame</source><translation>Der Lenker, der am Gestell eingehängt ist</translation></message>
<message><source>The load's pin or hole; it can stand for the load</source><translation>Zapfen oder Bohrung der Last; kann die Last ersetzen</translation></message>
<message><source>The module in the plane of turning</source><translation>Der Modul im Stirnschnitt</translation></message>
<message><source>The other pin or hole</source><translation>Der andere Zapfen oder seine Bohrung</translation></message>
<message><source>The pair's play along the pitch circle; each gives half</source><translation>Spiel des Paares auf dem Teilkreis; jedes Rad gibt die Hälfte</translation></message>
<message><source>The pinion's shift, in modules</source><translation>Profilverschiebung des Ritzels, in Moduln</translation></message>
<message><source>The pivot's hole, or each journal of the axle</source><translation>Die Bohrung am Drehpunkt, oder jeder Zapfen der Achse</translation></message>
<message><source>The rack gets enough teeth to be this long</source><translation>Die Zahnstange erhält genug Zähne für diese Länge</translation></message>
<message><source>The real shaft; it brings hub, key and body</source><translation>Die wirkliche Welle; mit ihr kommen Nabe, Keil und Radkörper</translation></message>
<message><source>The shaft on each side</source><translation>Die Welle auf jeder Seite</translation></message>
<message><source>The shaft, in one piece with the worm</source><translation>Die Welle, aus einem Stück mit der Schnecke</translation></message>
<message><source>The share of any ten minutes that it runs</source><translation>Der Anteil von zehn Minuten, in dem es läuft</translation></message>
<message><source>The teeth's course across the face</source><translation>Verlauf der Zähne über die Breite</translation></message>
<message><source>The thinnest wall that can be made</source><translation>Die dünnste Wand, die sich fertigen lässt</translation></message>
<message><source>The thread, such as 3, M3, #6 or 1/4-20; the hole is its tapping drill</source><translation>Das Gewinde, etwa 3, M3, #6 oder 1/4-20; die Bohrung ist sein Kernloch</translation></message>
<message><source>The true curve, or compass arcs</source><translation>Die genaue Kurve, oder Zirkelbögen</translation></message>
<message><source>The web's depth over its thickness at the shaft</source><translation>Höhe des Kurbelarms durch seine Dicke, an der Welle</translation></message>
<message><source>The web, along the shaft</source><translation>Der Kurbelarm, längs der Welle</translation></message>
<message><source>The web, at the shaft</source><translation>Der Kurbelarm, an der Welle</translation></message>
<message><source>The wheel has the rest</source><translation>Das Rad erhält den Rest</translation></message>
<message><source>Thickness</source><translation>Dicke</translation></message>
<message><source>Thickness of a disc</source><translation>Dicke einer Scheibe</translation></message>
<message><source>Thickness of the belt</source><translation>Dicke des Riemens</translation></message>
<message><source>Thickness of the web</source><translation>Dicke der Scheibe</translation></message>
<message><source>Thickness shift</source><translation>Zahndickenänderung</translation></message>
<message><source>Thiesen</source><translation>Thiesen</translation></message>
<message><source>Thornton</source><translation>Thornton</translation></message>
<message><source>Thread</source><translation>Flankenform</translation></message>
<message><source>Threads per inch</source><translation>Gänge je Zoll</translation></message>
<message><source>Throat radius</source><translation>Kehlhalbmesser</translation></message>
<message><source>Throated</source><translation>Gekehlt</translation></message>
<message><source>Through the centers of the ring's pins</source><translation>Durch die Mitten der Bolzen des Rings</translation></message>
<message><source>Through their centers</source><translation>Durch ihre Mitten</translation></message>
<message><source>Throw</source><translation>Kurbelhalbmesser</translation></message>
<message><source>Tight tension</source><translation>Spannung im ziehenden Trum</translation></message>
<message><source>Timing belt drive</source><translation>Zahnriementrieb</translation></message>
<message><source>Timing pulley</source><translation>Zahnriemenscheibe</translation></message>
<message><source>Tip diameter</source><translation>Kopfkreisdurchmesser</translation></message>
<message><source>Tip radius factor</source><translation>Kopfrundungsfaktor</translation></message>
<message><source>Tip relief</source><translation>Kopfrücknahme</translation></message>
<message><source>To the crown's top, the cord's center, a V-belt's datum line, or the largest step</source><translation>Bis zum Scheitel der Wölbung, zur Schnurmitte, zur Richtbreite eines Keilriemens oder zur größten Stufe</translation></message>
<message><source>To the twin cone, for one belt length on all steps</source><translation>Zur Gegenrolle, für gleiche Riemenlänge auf allen Stufen</translation></message>
<message><source>Today's stock sizes (modern), or the book to the letter (historic)</source><translation>Heutige Normmaße, oder das Buch wortgetreu</translation></message>
<message><source>Tooth</source><translation>Zahn</translation></message>
<message><source>Tooth chamfer</source><translation>Stirnfase</translation></message>
<message><source>Tooth counts</source><translation>Zähnezahlen</translation></message>
<message><source>Tooth form</source><translation>Verzahnung</translation></message>
<message><source>Tooth line</source><translation>Flankenlinie</translation></message>
<message><source>Tooth width</source><translation>Zahnbreite</translation></message>
<message><source>Toothed</source><translation>Verzahnt</translation></message>
<message><source>Torque</source><translation>Drehmoment</translation></message>
<message><source>Torque on the driver</source><translation>Drehmoment an der treibenden Welle</translation></message>
<message><source>Trains and reducers</source><translation>Räderwerke und Getriebe</translation></message>
<message><source>Transverse load factor</source><translation>Stirnfaktor</translation></message>
<message><source>Transverse module</source><translation>Stirnmodul</translation></message>
<message><source>Transverse pitch</source><translation>Stirnteilung</translation></message>
<message><source>Travel per turn</source><translation>Weg je Umdrehung</translation></message>
<message><source>Turns of the driver</source><translation>Umdrehungen des Antriebs</translation></message>
<message><source>Turns the selected part, and all that is joined to it</source><translation>Dreht das gewählte Teil und alles, was damit verbunden ist</translation></message>
<message><source>Turns the selected sets, or all of them, through a cycle and says whether they run</source><translation>Dreht die gewählten Sätze, oder alle, durch einen Eingriff und sagt, ob sie laufen</translation></message>
<message><source>Twice the radius</source><translation>Der doppelte Halbmesser</translation></message>
<message><source>Two V pulleys of stock diameters and their stock belts, in place, with the exact centers.</source><translation>Zwei Keilriemenscheiben mit Lagerdurchmessern und ihre Riemen, eingebaut, mit genauem Achsabstand.</translation></message>
<message><source>Two discs balance each other</source><translation>Zwei Scheiben gleichen sich aus</translation></message>
<message><source>Two gears on a shaft, or one piece</source><translation>Zwei Räder auf einer Welle oder ein Stück</translation></message>
<message><source>Two involute helical gears on shafts that pass each other at any angle.</source><translation>Zwei Schrägstirnräder auf Wellen, die sich unter beliebigem Winkel kreuzen.</translation></message>
<message><source>Two pulleys, a flat belt and any guides, in place, from the duty or the driving shaft.</source><translation>Zwei Rollen, ein Flachriemen und etwaige Leitrollen, aus der Belastung oder der treibenden Welle.</translation></message>
<message><source>Two sprockets and their chain, in place and in phase, with the exact centers.</source><translation>Zwei Kettenräder und ihre Kette, eingebaut und im Eingriff, mit genauem Achsabstand.</translation></message>
<message><source>Two timing pulleys and a stock belt, in place and in phase, with the exact centers.</source><translation>Zwei Zahnriemenscheiben und ein handelsüblicher Riemen, eingebaut und im Eingriff, mit genauem Achsabstand.</translation></message>
<message><source>Uniform clearance</source><translation>Gleiches Kopfspiel</translation></message>
<message><source>Used</source><translation>Gewöhnlich</translation></message>
<message><source>V</source><translation>V</translation></message>
<message><source>V-belt drive</source><translation>Keilriementrieb</translation></message>
<message><source>Wall</source><translation>Metalldicke</translation></message>
<message><source>Watt</source><translation>Watt'sches Parallelogramm</translation></message>
<message><source>Watt marine</source><translation>Parallelogramm für Schiffsmaschinen</translation></message>
<message><source>Web</source><translation>Scheibe</translation></message>
<message><source>Web thickness</source><translation>Scheibendicke</translation></message>
<message><source>What a hole is drawn larger by, to come out right</source><translation>Um so viel wird eine Bohrung größer gezeichnet, damit sie passend herauskommt</translation></message>
<message><source>What each flank is cut back by from the standard's</source><translation>Um wie viel jede Flanke gegenüber der Norm zurückgenommen wird</translation></message>
<message><source>What each side is taken back by at the tips</source><translation>Um wie viel jede Seite am Kopf zurückgenommen wird</translation></message>
<message><source>What it is made of; with a duty, the sheet rates it</source><translation>Der Werkstoff; mit einer Belastung zeigt das Blatt die Tragfähigkeit</translation></message>
<message><source>What it runs on</source><translation>Worauf er läuft</translation></message>
<message><source>What joins hub and rim; arms where they fit</source><translation>Was Nabe und Kranz verbindet; Arme, wo sie Platz haben</translation></message>
<message><source>What stands still; the sun drives, or else the ring</source><translation>Was stillsteht; die Sonne treibt, sonst das Hohlrad</translation></message>
<message><source>What the belt runs on</source><translation>Worauf der Riemen läuft</translation></message>
<message><source>What the shafts are made of</source><translation>Der Werkstoff der Wellen</translation></message>
<message><source>Wheel</source><translation>Rad</translation></message>
<message><source>Where arms or web meet hub and rim</source><translation>Wo Arme oder Scheibe auf Nabe und Kranz treffen</translation></message>
<message><source>Where the belt runs</source><translation>Wo der Riemen läuft</translation></message>
<message><source>Whether a roller presses on the slack side</source><translation>Ob eine Spannrolle auf das lose Trum drückt</translation></message>
<message><source>Whether a slot holds a nut for the set screw</source><translation>Ob ein Schlitz eine Mutter für den Gewindestift hält</translation></message>
<message><source>Whether it runs loose, with teeth or without</source><translation>Ob sie lose läuft, mit oder ohne Zähne</translation></message>
<message><source>Whether the arms are S-shaped</source><translation>Ob die Arme S-förmig sind</translation></message>
<message><source>Whether the bore has a keyway, on +X</source><translation>Ob die Bohrung eine Keilnut hat, auf +X</translation></message>
<message><source>Whether the hub projects and is drilled for a set screw</source><translation>Ob die Nabe vorsteht und für eine Stellschraube gebohrt ist</translation></message>
<message><source>Whether the pinion has pins between two shrouds</source><translation>Ob das Trieb Stecken zwischen zwei Scheiben hat</translation></message>
<message><source>Whether the teeth have 0.8 of the full depth</source><translation>Ob die Zähne 0,8 der vollen Höhe haben</translation></message>
<message><source>Whether the tips are relieved by as much as the teeth bend</source><translation>Ob die Köpfe um die Durchbiegung der Zähne zurückgenommen werden</translation></message>
<message><source>Whether the tips run to the apex, or alongside the mate's roots</source><translation>Ob die Köpfe zur Kegelspitze laufen oder parallel zum Fußkegel des Gegenrads</translation></message>
<message><source>Whether the upper half of the face turns back</source><translation>Ob die obere Hälfte der Zähne zurückläuft</translation></message>
<message><source>Whether the wheel is a ring around the pinion</source><translation>Ob das Rad als Hohlrad das Ritzel umgibt</translation></message>
<message><source>Whether those flanks are crowned to suit the accuracy grade</source><translation>Ob diese Flanken passend zur Qualität ballig werden</translation></message>
<message><source>Whether to build teeth that part early, so long as they never jam</source><translation>Ob Zähne gebaut werden, die sich zu früh trennen, solange sie nie klemmen</translation></message>
<message><source>Whether to build the carrier, with its pins</source><translation>Ob der Steg mit seinen Bolzen gebaut wird</translation></message>
<message><source>Whether to draw the normal at each division</source><translation>Ob an jedem Teilpunkt die Normale gezeichnet wird</translation></message>
<message><source>Which curve</source><translation>Welche Kurve</translation></message>
<message><source>Which of the four</source><translation>Welche der vier</translation></message>
<message><source>Which one drives; either, for two wheels</source><translation>Was treibt; beide, bei zwei Rädern</translation></message>
<message><source>Which way the teeth lean</source><translation>Wohin sich die Zähne neigen</translation></message>
<message><source>Whose tooth shapes</source><translation>Wessen Zahnformen</translation></message>
<message><source>Width</source><translation>Breite</translation></message>
<message><source>Width of key and keyway</source><translation>Breite von Keil und Nut</translation></message>
<message><source>Width of the belt</source><translation>Breite des Riemens</translation></message>
<message><source>Width ratio</source><translation>Breitenverhältnis</translation></message>
<message><source>With bosses, or flat with plain holes</source><translation>Mit Augen, oder flach mit einfachen Löchern</translation></message>
<message><source>Within the tips</source><translation>Innerhalb der Zahnköpfe</translation></message>
<message><source>Within the tips; without a module it gives that too</source><translation>Innerhalb der Zahnköpfe; ohne Modul ergibt er auch diesen</translation></message>
<message><source>Wood</source><translation>Holz</translation></message>
<message><source>Worm</source><translation>Schnecke</translation></message>
<message><source>Worm drive</source><translation>Schneckengetriebe</translation></message>
<message><source>Worm's speed over the wheel's</source><translation>Drehzahl der Schnecke durch die des Rades</translation></message>
<message><source>Writes an STL or 3MF file, an outline, a picture or a design file</source><translation>Schreibt eine STL- oder 3MF-Datei, einen Umriss, ein Bild oder eine Entwurfsdatei</translation></message>
<message><source>Writes the selected parts, or all of them, to a STEP file with their names</source><translation>Schreibt die gewählten Teile, oder alle, mit ihren Namen in eine STEP-Datei</translation></message>
<message><source>Wrought iron</source><translation>Schmiedeeisen</translation></message>
<message><source>XL</source><translation>XL</translation></message>
<message><source>Yield strength</source><translation>Streckgrenze</translation></message>
<message><source>Young's modulus</source><translation>Elastizitätsmodul</translation></message>
<message><source>Z</source><translation>Z</translation></message>
<message><source>ZA</source><translation>ZA</translation></message>
<message><source>ZI</source><translation>ZI</translation></message>
<message><source>Z_NT and Y_NT, in place of the curves</source><translation>Z_NT und Y_NT, anstelle der Kurven</translation></message>
<message><source>Zerol</source><translation>Zerol</translation></message>
<message><source>Zone offset</source><translation>Abstand der Zone</translation></message>
<message><source>f_ZCa: 1.2 for plain flanks, 1.07 if relieved, 1 if that was analyzed</source><translation>f_ZCa: 1,2 ohne Korrektur, 1,07 mit Rücknahme, 1 nach einer Lastverteilungsrechnung</translation></message>
<message><source>no</source><translation>nein</translation></message>
<message><source>the expression is not complete</source><translation>der Ausdruck ist unvollständig</translation></message>
<message><source>the expression must give a plain number, which counts as {}</source><translation>der Ausdruck muss eine reine Zahl ergeben, die als {} gilt</translation></message>
<message><source>yes</source><translation>ja</translation></message>
<message><source>{member}: {dimension}</source><translation>{member}: {dimension}</translation></message>
</context><context><name>Messages</name><message><source>--format fcstd needs FreeCAD, and freecadcmd is neither on the PATH nor where FreeCAD installs it. Set FREECADCMD to that program's path.</source><translation>--format fcstd braucht FreeCAD, doch freecadcmd liegt weder im PATH noch dort, wo FreeCAD es installiert. Setzen Sie FREECADCMD auf den Pfad dieses Programms.</translation></message>
<message><source>--format: {} is not one of {}.</source><translation>--format: {!s} ist keines von {!s}.</translation></message>
<message><source>--kind repeats {}. Leave it out.</source><translation>--kind wiederholt {!s}. Lassen Sie es weg.</translation></message>
<message><source>--units applies to sheets that people read; JSON and CSV are always metric.</source><translation>--units gilt für Blätter zum Lesen; JSON und CSV sind stets metrisch.</translation></message>
<message><source>--{} goes with a kind, not a file. Put it in {}.</source><translation>--{!s} gehört zu einer Teileart, nicht zu einer Datei. Schreiben Sie es in {!s}.</translation></message>
<message><source>--{} would change nothing here; it applies to {}.</source><translation>--{!s} würde hier nichts ändern; es gilt für {!s}.</translation></message>
<message><source>0.95 of the height where the epicycloids meet</source><translation>0.95 der Höhe, in der sich die Epizykloiden treffen</translation></message>
<message><source>4 to 500 points</source><translation>4 bis 500 Punkte</translation></message>
<message><source>42CrMo4, roots too</source><translation>42CrMo4, auch im Zahngrund</translation></message>
<message><source>42CrMo4, tempered</source><translation>42CrMo4, vergütet</translation></message>
<message><source>A flange flares by {}° from ⌀{}, and is {} thick at its edge.</source><translation>Eine Bordscheibe öffnet sich um {}° ab ⌀{} und ist am Rand {} dick.</translation></message>
<message><source>AGMA 6034 is for a steel worm and a throated bronze wheel</source><translation>AGMA 6034 gilt für eine Stahlschnecke und ein gekehltes Bronzerad</translation></message>
<message><source>AGMA 6034 is for ratios over 3, up to 100</source><translation>AGMA 6034 gilt für Übersetzungen über 3 bis 100</translation></message>
<message><source>AGMA's least housing, after Shigley</source><translation>kleinstes Gehäuse der AGMA, nach Shigley</translation></message>
<message><source>AGMA's sand-cast tin bronze, after Shigley</source><translation>Sandguss-Zinnbronze der AGMA, nach Shigley</translation></message>
<message><source>Across corners</source><translation>Eckenmaß</translation></message>
<message><source>Actual backlash</source><translation>Tatsächliches Flankenspiel</translation></message>
<message><source>Addendum</source><translation>Kopfhöhe</translation></message>
<message><source>Addendum angle</source><translation>Kopfwinkel</translation></message>
<message><source>Allowable pull</source><translation>Zulässige Umfangskraft</translation></message>
<message><source>An inner corner has R{}.</source><translation>Eine Innenecke hat R{}.</translation></message>
<message><source>Anchor x</source><translation>Festpunkt x</translation></message>
<message><source>Anchor y</source><translation>Festpunkt y</translation></message>
<message><source>Apex to back</source><translation>Kegelspitze bis Rückseite</translation></message>
<message><source>Apex to crown</source><translation>Kegelspitze bis Kopfkante</translation></message>
<message><source>Apex to toe</source><translation>Kegelspitze bis innere Kopfkante</translation></message>
<message><source>Arm at R{}</source><translation>Arm bei R{}</translation></message>
<message><source>Arm bending stress</source><translation>Biegespannung im Schenkel</translation></message>
<message><source>Arm foot scale</source><translation>Maßstab des Armfußes</translation></message>
<message><source>Assembly</source><translation>Zusammenbau</translation></message>
<message><source>Axial face width</source><translation>Axiale Zahnbreite</translation></message>
<message><source>Axial force</source><translation>Axialkraft</translation></message>
<message><source>Axial module</source><translation>Axialmodul</translation></message>
<message><source>Back cone angle</source><translation>Rückenkegelwinkel</translation></message>
<message><source>Back cone depth</source><translation>Tiefe des Rückenkegels</translation></message>
<message><source>Back cone error</source><translation>Abweichung des Ergänzungskegels</translation></message>
<message><source>Back cone radius</source><translation>Halbmesser des Ergänzungskegels</translation></message>
<message><source>Back diameter</source><translation>Rückendurchmesser</translation></message>
<message><source>Back thickness</source><translation>Rückendicke</translation></message>
<message><source>Barth, for cut teeth</source><translation>Barth, für geschnittene Zähne</translation></message>
<message><source>Base diameter</source><translation>Grundkreisdurchmesser</translation></message>
<message><source>Base helix angle</source><translation>Grundschrägungswinkel</translation></message>
<message><source>Basic rack, in modules</source><translation>Bezugsprofil, in Moduln</translation></message>
<message><source>Beam</source><translation>Balancier</translation></message>
<message><source>Bearing bore</source><translation>Lagerbohrung</translation></message>
<message><source>Bearing count</source><translation>Zahl der Lager</translation></message>
<message><source>Bearing diameter</source><translation>Lagerdurchmesser</translation></message>
<message><source>Bearing efficiency</source><translation>Wirkungsgrad der Lager</translation></message>
<message><source>Bearing key length</source><translation>Tragende Passfederlänge</translation></message>
<message><source>Bearing life</source><translation>Lagerlebensdauer</translation></message>
<message><source>Bearing load</source><translation>Lagerlast</translation></message>
<message><source>Bearing width</source><translation>Lagerbreite</translation></message>
<message><source>Belt and rim</source><translation>Riemen und Kranz</translation></message>
<message><source>Belt speed</source><translation>Riemengeschwindigkeit</translation></message>
<message><source>Belt stress</source><translation>Riemenspannung</translation></message>
<message><source>Bending</source><translation>Zahnbruch</translation></message>
<message><source>Bending strength</source><translation>Zahnfußfestigkeit</translation></message>
<message><source>Bending stress</source><translation>Biegespannung</translation></message>
<message><source>Bending stress estimate</source><translation>Biegespannung, geschätzt</translation></message>
<message><source>Bending torque</source><translation>Biegemoment</translation></message>
<message><source>Between pins or balls ⌀{}</source><translation>Zwischen Rollen oder Kugeln ⌀{}</translation></message>
<message><source>Between the pins</source><translation>Zwischen den Bolzen</translation></message>
<message><source>Bevel factor</source><translation>Kegelradfaktor</translation></message>
<message><source>Bolts</source><translation>Schrauben</translation></message>
<message><source>Bosses stand evenly on both sides, unless dimensioned.</source><translation>Augen stehen beidseitig gleich vor, wo nicht bemaßt.</translation></message>
<message><source>Both arms have the same depths and thickness.</source><translation>Beide Schenkel haben gleiche Höhen und Dicke.</translation></message>
<message><source>Both webs and both journals are alike.</source><translation>Beide Wangen und beide Lagerzapfen sind gleich.</translation></message>
<message><source>Bottom of the groove R{}.</source><translation>Rillengrund R{}.</translation></message>
<message><source>Bottom tip diameter</source><translation>Kopfkreisdurchmesser unten</translation></message>
<message><source>Bought by the data above. Its length is on the pitch line.</source><translation>Kaufteil nach den Angaben oben. Die Länge gilt auf der Wirklinie.</translation></message>
<message><source>Bought: ball bearing {}.</source><translation>Kaufteil: Kugellager {!s}.</translation></message>
<message><source>Breaking load</source><translation>Bruchkraft</translation></message>
<message><source>B–B, turned</source><translation>B–B, gedreht</translation></message>
<message><source>C45, normalized</source><translation>C45, normalgeglüht</translation></message>
<message><source>Cam diameter</source><translation>Exzenterdurchmesser</translation></message>
<message><source>Can be drawn.</source><translation>Lässt sich zeichnen.</translation></message>
<message><source>Can be made, and holds its duty.</source><translation>Lässt sich fertigen und hält der Belastung stand.</translation></message>
<message><source>Can be made, and its shafts and keys hold their duty.</source><translation>Lässt sich fertigen; Wellen und Passfedern halten der Belastung stand.</translation></message>
<message><source>Can be made. Its shafts hold their duty; its teeth are not rated.</source><translation>Herstellbar. Die Wellen tragen die Last; die Zähne sind nicht nachgerechnet.</translation></message>
<message><source>Can be made. Its strength is not rated.</source><translation>Lässt sich fertigen. Die Festigkeit ist nicht nachgerechnet.</translation></message>
<message><source>Can be made. Its strength is not rated: that takes a material and a duty.</source><translation>Lässt sich fertigen. Die Festigkeit ist nicht nachgerechnet: dazu braucht es Werkstoff und Belastung.</translation></message>
<message><source>Can be made. Its strength is rated only in part: see the warnings.</source><translation>Lässt sich fertigen. Die Festigkeit ist nur zum Teil nachgerechnet: siehe die Warnungen.</translation></message>
<message><source>Carrier diameter</source><translation>Stegdurchmesser</translation></message>
<message><source>Carrier pin diameter</source><translation>Durchmesser der Stegbolzen</translation></message>
<message><source>Casting factor</source><translation>Gussfaktor</translation></message>
<message><source>Center offset</source><translation>Achsabstandsänderung</translation></message>
<message><source>Center x</source><translation>Mitte x</translation></message>
<message><source>Center y</source><translation>Mitte y</translation></message>
<message><source>Centrifugal tension</source><translation>Fliehkraft im Riemen</translation></message>
<message><source>Chain length</source><translation>Kettenlänge</translation></message>
<message><source>Chain speed</source><translation>Kettengeschwindigkeit</translation></message>
<message><source>Chamfer the tips {} × 45°.</source><translation>Zahnköpfe anfasen: {} × 45°.</translation></message>
<message><source>Cheek thickness</source><translation>Wangendicke</translation></message>
<message><source>Choice</source><translation>Wahl</translation></message>
<message><source>Chordal addendum</source><translation>Höhe über der Sehne</translation></message>
<message><source>Chordal thickness</source><translation>Zahndickensehne</translation></message>
<message><source>Collar diameter</source><translation>Bunddurchmesser</translation></message>
<message><source>Contact line length</source><translation>Länge der Berührlinie</translation></message>
<message><source>Contact modulus</source><translation>Ersatz-Elastizitätsmodul</translation></message>
<message><source>Contact pressure angle</source><translation>Eingriffswinkel im Berührpunkt</translation></message>
<message><source>Contact ratio factor</source><translation>Überdeckungsfaktor</translation></message>
<message><source>Contact stress</source><translation>Flankenpressung</translation></message>
<message><source>Contact stress estimate</source><translation>Flankenpressung, geschätzt</translation></message>
<message><source>Corners R{}.</source><translation>Ecken R{}.</translation></message>
<message><source>Cross section</source><translation>Querschnitt</translation></message>
<message><source>Crown to back</source><translation>Kopfkante bis Rückseite</translation></message>
<message><source>Crown {} high, to R{}.</source><translation>Wölbung {} hoch, mit R{}.</translation></message>
<message><source>Cutting shift</source><translation>Erzeugungsprofilverschiebung</translation></message>
<message><source>Date</source><translation>Datum</translation></message>
<message><source>Datum A is the back.</source><translation>Bezug A ist der Rücken.</translation></message>
<message><source>Datum A is the bearing's seat; datum B is the face that it goes in from.</source><translation>Bezug A ist der Lagersitz; Bezug B ist die Fläche, von der das Lager eingesetzt wird.</translation></message>
<message><source>Datum A is the bore; datum B is the mounting face.</source><translation>Bezug A ist die Bohrung, Bezug B die Anlagefläche.</translation></message>
<message><source>Datum A is the outside; datum B is the face that is laid down.</source><translation>Bezug A ist der Außendurchmesser, Bezug B die Auflagefläche.</translation></message>
<message><source>Datum A is the two journals; datum B is the thread's end.</source><translation>Bezug A sind die beiden Lagerzapfen, Bezug B ist das Gewindeende.</translation></message>
<message><source>Datum width</source><translation>Richtbreite</translation></message>
<message><source>Dedendum</source><translation>Fußhöhe</translation></message>
<message><source>Dedendum angle</source><translation>Fußwinkel</translation></message>
<message><source>Deflection safety</source><translation>Sicherheit gegen Verformung</translation></message>
<message><source>Depthing setting</source><translation>Einstellung des Eingriffszirkels</translation></message>
<message><source>Diameter quotient</source><translation>Formzahl</translation></message>
<message><source>Dimension</source><translation>Größe</translation></message>
<message><source>Direction</source><translation>Drehsinn</translation></message>
<message><source>Disc bore</source><translation>Scheibenbohrung</translation></message>
<message><source>Disc diameter</source><translation>Scheibendurchmesser</translation></message>
<message><source>Disc root diameter</source><translation>Fußkreis der Scheibe</translation></message>
<message><source>Disc tip diameter</source><translation>Kopfkreis der Scheibe</translation></message>
<message><source>Draw one open curve</source><translation>Zeichnen Sie eine einzige offene Kurve</translation></message>
<message><source>Drawing number</source><translation>Zeichnungsnummer</translation></message>
<message><source>Drawn by</source><translation>Gezeichnet von</translation></message>
<message><source>Driven teeth</source><translation>Zähne des getriebenen Rades</translation></message>
<message><source>Driver teeth</source><translation>Zähne des treibenden Rades</translation></message>
<message><source>Duty and forces</source><translation>Belastung und Kräfte</translation></message>
<message><source>Each arm ends {} on from its foot, in an S.</source><translation>Jeder Arm endet S-förmig um {} gegen seinen Fuß versetzt.</translation></message>
<message><source>Eccentric</source><translation>Exzenter</translation></message>
<message><source>Effective face width</source><translation>Wirksame Breite</translation></message>
<message><source>Equivalent stress</source><translation>Vergleichsspannung</translation></message>
<message><source>Examples</source><translation>Beispiele</translation></message>
<message><source>Extra backlash</source><translation>Zusätzliches Flankenspiel</translation></message>
<message><source>Extra link</source><translation>Dritter Lenker</translation></message>
<message><source>FREECADCMD is {}, which is no program.</source><translation>FREECADCMD ist {!s}, und das ist kein Programm.</translation></message>
<message><source>Face</source><translation>Planfläche</translation></message>
<message><source>Face angle</source><translation>Kopfkegelwinkel</translation></message>
<message><source>Face arc radius</source><translation>Halbmesser des Kopfbogens</translation></message>
<message><source>Face rolling radius</source><translation>Rollkreis der Kopfflanke</translation></message>
<message><source>Fillet factor</source><translation>Fußrundungsfaktor</translation></message>
<message><source>Fillets at the bosses R{}.</source><translation>Ausrundungen an den Augen R{}.</translation></message>
<message><source>Fillets beside the collar R{}.</source><translation>Ausrundungen neben dem Bund R{}.</translation></message>
<message><source>Fillets of the web R{}.</source><translation>Ausrundungen der Scheibe R{}.</translation></message>
<message><source>Film factor</source><translation>Schmierfilmfaktor</translation></message>
<message><source>Fits, ISO 286</source><translation>Passmaße, ISO 286</translation></message>
<message><source>Fitting travel</source><translation>Auflegeweg</translation></message>
<message><source>Flange width</source><translation>Breite der Bordscheibe</translation></message>
<message><source>Flank arc radius</source><translation>Halbmesser des Fußbogens</translation></message>
<message><source>Flank helix factor</source><translation>Schrägenfaktor der Flanke</translation></message>
<message><source>Flank life factor</source><translation>Lebensdauerfaktor der Flanke</translation></message>
<message><source>Flank rolling radius</source><translation>Rollkreis der Fußflanke</translation></message>
<message><source>Flank temperature</source><translation>Flankentemperatur</translation></message>
<message><source>Flank wear</source><translation>Flankenverschleiß</translation></message>
<message><source>Flat {} deep, from {} to {} off the left end.</source><translation>Abflachung {} tief, von {} bis {} ab dem linken Ende.</translation></message>
<message><source>Focal length</source><translation>Brennweite</translation></message>
<message><source>Foot x</source><translation>Fußpunkt x</translation></message>
<message><source>Foot y</source><translation>Fußpunkt y</translation></message>
<message><source>Fork diameter</source><translation>Gabeldurchmesser</translation></message>
<message><source>Fork gap</source><translation>Gabelweite</translation></message>
<message><source>Fork length</source><translation>Gabellänge</translation></message>
<message><source>Form diameter</source><translation>Formkreisdurchmesser</translation></message>
<message><source>Form factor</source><translation>Formfaktor</translation></message>
<message><source>Forward</source><translation>Gleichsinnig</translation></message>
<message><source>FreeCAD could not save {}: {}</source><translation>FreeCAD konnte {!s} nicht speichern: {}</translation></message>
<message><source>Front diameter</source><translation>Vorderer Durchmesser</translation></message>
<message><source>Further features of the Body are drawn, but not dimensioned.</source><translation>Weitere Formelemente des Körpers sind gezeichnet, aber nicht bemaßt.</translation></message>
<message><source>Gap</source><translation>Lücke</translation></message>
<message><source>Gap flank radius</source><translation>Zahnflankenradius</translation></message>
<message><source>Gear data</source><translation>Verzahnungsdaten</translation></message>
<message><source>Gears, pulleys and levers, sized by Redtenbacher's rules</source><translation>Zahnräder, Rollen und Hebel nach Redtenbachers Regeln</translation></message>
<message><source>General tolerance</source><translation>Allgemeintoleranz</translation></message>
<message><source>Given center distance</source><translation>Gegebener Achsabstand</translation></message>
<message><source>Given {}</source><translation>{}, wie gegeben</translation></message>
<message><source>Grip</source><translation>Rutschsicherheit</translation></message>
<message><source>Groove angle</source><translation>Rillenwinkel</translation></message>
<message><source>Groove depth</source><translation>Rillentiefe</translation></message>
<message><source>Groove diameter</source><translation>Rillendurchmesser</translation></message>
<message><source>Groove flank radius</source><translation>Flankenradius der Lücke</translation></message>
<message><source>Groove floor width</source><translation>Breite des Lückengrunds</translation></message>
<message><source>Groove radius</source><translation>Radius im Lückengrund</translation></message>
<message><source>Groove spacing</source><translation>Rillenabstand</translation></message>
<message><source>Groove tip radius</source><translation>Kopfrundung</translation></message>
<message><source>Groove width</source><translation>Rillenbreite</translation></message>
<message><source>Grooves</source><translation>Rillen</translation></message>
<message><source>Growth</source><translation>Aufweitung</translation></message>
<message><source>Guide</source><translation>Leitrolle</translation></message>
<message><source>Guide diameter</source><translation>Durchmesser der Leitrollen</translation></message>
<message><source>Guide room</source><translation>Platz für die Leitrollen</translation></message>
<message><source>Guided line</source><translation>Geführte Gerade</translation></message>
<message><source>Guide{} bore</source><translation>Bohrung der Leitrolle {}</translation></message>
<message><source>Half area</source><translation>Halbe Fläche</translation></message>
<message><source>Half tooth angle</source><translation>Halber Zahndickenwinkel</translation></message>
<message><source>Heat</source><translation>Wärme</translation></message>
<message><source>Heat limit</source><translation>Wärmegrenze</translation></message>
<message><source>Heat safety</source><translation>Sicherheit gegen Erwärmung</translation></message>
<message><source>Height over datum</source><translation>Höhe über der Richtbreite</translation></message>
<message><source>Hexagon {}</source><translation>Sechskant {}</translation></message>
<message><source>Highest temperature</source><translation>Höchste Temperatur</translation></message>
<message><source>Hole</source><translation>Bohrung</translation></message>
<message><source>Holes and pins are parallel to datum A and square to datum B.</source><translation>Bohrungen und Zapfen sind parallel zu Bezug A und rechtwinklig zu Bezug B.</translation></message>
<message><source>How</source><translation>Herleitung</translation></message>
<message><source>Hub, through its holes</source><translation>Nabe, Schnitt durch die Querbohrungen</translation></message>
<message><source>Hub, web and arms</source><translation>Nabe, Scheibe und Arme</translation></message>
<message><source>ISO 10300 does not cover its contact ratio</source><translation>ISO 10300 deckt diese Überdeckung nicht ab</translation></message>
<message><source>ISO 10300 is for involutes</source><translation>ISO 10300 gilt für Evolventen</translation></message>
<message><source>In ring {}</source><translation>{}, im Hohlrad</translation></message>
<message><source>Inner corners of the outline R{}.</source><translation>Innenecken des Umrisses R{}.</translation></message>
<message><source>Inner link</source><translation>Innerer Lenker</translation></message>
<message><source>Inner stroke</source><translation>Innerer Hub</translation></message>
<message><source>Inputs</source><translation>Eingaben</translation></message>
<message><source>Inputs of the {}.</source><translation>Eingaben für {}.</translation></message>
<message><source>Inside length</source><translation>Innenlänge</translation></message>
<message><source>Inside offset</source><translation>Längendifferenz nach innen</translation></message>
<message><source>Item</source><translation>Pos.</translation></message>
<message><source>Joint pin diameter</source><translation>Gelenkzapfendurchmesser</translation></message>
<message><source>Joint ring bore</source><translation>Bohrung des Gelenkrings</translation></message>
<message><source>Joint ring diameter</source><translation>Durchmesser des Gelenkrings</translation></message>
<message><source>Joint ring width</source><translation>Breite des Gelenkrings</translation></message>
<message><source>Journal diameter</source><translation>Zapfendurchmesser</translation></message>
<message><source>K_Hβ, method C{}</source><translation>K_Hβ, Methode C{}</translation></message>
<message><source>K_Hβ, with one member overhung</source><translation>K_Hβ, ein Rad fliegend gelagert</translation></message>
<message><source>K_v, method B{}</source><translation>K_v, Methode B{}</translation></message>
<message><source>Keep one</source><translation>Behalten Sie eines</translation></message>
<message><source>Key</source><translation>Passfeder</translation></message>
<message><source>Key height</source><translation>Passfederhöhe</translation></message>
<message><source>Key pressure</source><translation>Pressung der Passfeder</translation></message>
<message><source>Key safety</source><translation>Sicherheit der Passfeder</translation></message>
<message><source>Keys</source><translation>Passfedern</translation></message>
<message><source>Keyway {} N9, {} deep, from {} to {} off the left end.</source><translation>Passfedernut {} N9, {} tief, von {} bis {} ab dem linken Ende.</translation></message>
<message><source>Kind</source><translation>Art</translation></message>
<message><source>Largest hub diameter</source><translation>Größter Nabendurchmesser</translation></message>
<message><source>Largest root radius factor</source><translation>Größter Fußrundungsfaktor</translation></message>
<message><source>Lead</source><translation>Steigung</translation></message>
<message><source>Leaf thinning</source><translation>Verdünnung der Triebzähne</translation></message>
<message><source>Lean angle</source><translation>Neigungswinkel</translation></message>
<message><source>Lean factor</source><translation>Neigungsfaktor</translation></message>
<message><source>Least backlash</source><translation>Mindestflankenspiel</translation></message>
<message><source>Least backlash of the pair</source><translation>Mindestflankenspiel des Paares</translation></message>
<message><source>Least center distance</source><translation>Kleinster Achsabstand</translation></message>
<message><source>Least clearance</source><translation>Kleinster Freigang</translation></message>
<message><source>Least depth</source><translation>Kleinste Zahnhöhe</translation></message>
<message><source>Least flange height</source><translation>Kleinste Bordhöhe</translation></message>
<message><source>Least gap</source><translation>Kleinste Lücke</translation></message>
<message><source>Least module</source><translation>Mindestmodul</translation></message>
<message><source>Least pinion teeth</source><translation>Mindestzähnezahl des Ritzels</translation></message>
<message><source>Least play</source><translation>Kleinstes Spiel</translation></message>
<message><source>Least root diameter</source><translation>Kleinster Fußkreisdurchmesser</translation></message>
<message><source>Least wrap</source><translation>Kleinste Umschlingung</translation></message>
<message><source>Leather</source><translation>Leder</translation></message>
<message><source>Leave it out</source><translation>Lassen Sie es weg</translation></message>
<message><source>Leaving out {}</source><translation>Das Weglassen von {!s}</translation></message>
<message><source>Left out, as this workbench did not make them: {}
</source><translation>Ausgelassen, da nicht von diesem Arbeitsbereich: {!s}
</translation></message>
<message><source>Lewis form factor</source><translation>Formfaktor nach Lewis</translation></message>
<message><source>Link</source><translation>Verbindungsstück</translation></message>
<message><source>Load cheek thickness</source><translation>Lastgabel, Wangendicke</translation></message>
<message><source>Load fork diameter</source><translation>Lastgabel, Durchmesser</translation></message>
<message><source>Load fork gap</source><translation>Lastgabel, Weite</translation></message>
<message><source>Load fork length</source><translation>Lastgabel, Länge</translation></message>
<message><source>Loaded face width</source><translation>Tragende Breite</translation></message>
<message><source>Martins and others 2024, on coupons</source><translation>Martins u. a. 2024, an Probestäben</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>Mate profile shift</source><translation>Profilverschiebung des Gegenrades</translation></message>
<message><source>Mate rolling radius</source><translation>Wälzungskreis des Gegenrades</translation></message>
<message><source>Mate teeth</source><translation>Zähne des Gegenrades</translation></message>
<message><source>Mean diameter</source><translation>Mittlerer Durchmesser</translation></message>
<message><source>Mean module</source><translation>Mittlerer Modul</translation></message>
<message><source>Mean modulus</source><translation>Mittlerer Elastizitätsmodul</translation></message>
<message><source>Mean pressure angle</source><translation>Mittlerer Eingriffswinkel</translation></message>
<message><source>Mean scale</source><translation>Maßstab in der Mitte</translation></message>
<message><source>Measured module</source><translation>Gemessener Modul</translation></message>
<message><source>Measuring the teeth</source><translation>Messen der Zähne</translation></message>
<message><source>Middle tip diameter</source><translation>Kopfkreisdurchmesser in der Mitte</translation></message>
<message><source>Module at the heel</source><translation>Äußerer Modul</translation></message>
<message><source>Most pinion teeth</source><translation>Höchstzähnezahl des Ritzels</translation></message>
<message><source>Motor shaft diameter</source><translation>Durchmesser der Motorwelle</translation></message>
<message><source>M{} is not among the threads {}, nor an inch size from #2 to 3/4</source><translation>M{} ist weder eines der Gewinde {} noch ein Zollgewinde von #2 bis 3/4</translation></message>
<message><source>Name</source><translation>Benennung</translation></message>
<message><source>Nearest diametral pitch</source><translation>Nächster Diametral Pitch</translation></message>
<message><source>Nearest module</source><translation>Nächster Modul</translation></message>
<message><source>Neck diameter</source><translation>Halsdurchmesser</translation></message>
<message><source>No</source><translation>Nein</translation></message>
<message><source>No allowance for machining or shrinkage is drawn.</source><translation>Ohne Bearbeitungszugabe und Schwindmaß gezeichnet.</translation></message>
<message><source>No single change mends it; {} would work</source><translation>Keine einzelne Änderung hilft; mit {!s} ginge es</translation></message>
<message><source>Nominal across flats</source><translation>Nennschlüsselweite</translation></message>
<message><source>Nominal bending stress</source><translation>Zahnfuß-Nennspannung</translation></message>
<message><source>Nominal contact stress</source><translation>Nominelle Flankenpressung</translation></message>
<message><source>Nominal force</source><translation>Nennumfangskraft</translation></message>
<message><source>Nominal {}</source><translation>{}, Nennmaß</translation></message>
<message><source>Normal force</source><translation>Normalkraft</translation></message>
<message><source>Normal module</source><translation>Normalmodul</translation></message>
<message><source>Not drawn: {}</source><translation>Nicht gezeichnet: {}</translation></message>
<message><source>Notch factor</source><translation>Spannungskorrekturfaktor</translation></message>
<message><source>Note</source><translation>Hinweis</translation></message>
<message><source>Nut thickness</source><translation>Mutterhöhe</translation></message>
<message><source>Nut trap thickness</source><translation>Dicke der Muttertasche</translation></message>
<message><source>Nut trap width</source><translation>Breite der Muttertasche</translation></message>
<message><source>Nut width</source><translation>Schlüsselweite der Mutter</translation></message>
<message><source>On the far face, both ends lie in the middle of a gap.</source><translation>Auf der hinteren Seite liegen beide Enden in Lückenmitte.</translation></message>
<message><source>Open belt length</source><translation>Länge des offenen Riemens</translation></message>
<message><source>Origins: printed in the book for this part; borrowed from its rule for another; derived from it or from geometry; measured on the computed shape; solved for; a standard; this program's default; given by you. inv α is tan α − α; next_module and next_stock round up to a standard size in mm. Numbers that carry units must be brought to one system, such as N, mm and seconds.</source><translation>Herkunft: gedruckt im Buch für dieses Teil; übernommen aus dessen Regel für ein anderes; abgeleitet daraus oder aus der Geometrie; gemessen an der berechneten Form; ermittelt; Norm; Vorgabe dieses Programms; von Ihnen gegeben. inv α ist tan α − α; next_module und next_stock runden auf ein Normmaß in mm auf. Zahlen mit Einheiten sind in ein System zu bringen, etwa N, mm und Sekunden.</translation></message>
<message><source>Other</source><translation>Anderer Schenkel</translation></message>
<message><source>Other cheek thickness</source><translation>Andere Gabel, Wangendicke</translation></message>
<message><source>Other fork diameter</source><translation>Andere Gabel, Durchmesser</translation></message>
<message><source>Other fork gap</source><translation>Andere Gabel, Weite</translation></message>
<message><source>Other fork length</source><translation>Andere Gabel, Länge</translation></message>
<message><source>Other load</source><translation>Kraft am anderen Schenkel</translation></message>
<message><source>Output hole diameter</source><translation>Durchmesser der Abtriebslöcher</translation></message>
<message><source>Output pin gap</source><translation>Spalt der Abtriebsbolzen</translation></message>
<message><source>Output pin load</source><translation>Last auf einem Abtriebsbolzen</translation></message>
<message><source>Over pins or balls ⌀{}</source><translation>Über Rollen oder Kugeln ⌀{}</translation></message>
<message><source>Overall length</source><translation>Gesamtlänge</translation></message>
<message><source>Overlap ratio</source><translation>Sprungüberdeckung</translation></message>
<message><source>Oversize</source><translation>Übermaß</translation></message>
<message><source>Own root radius factor</source><translation>Eigener Fußrundungsfaktor</translation></message>
<message><source>PA66, moist</source><translation>PA66, luftfeucht</translation></message>
<message><source>Parallel bar</source><translation>Parallelstange</translation></message>
<message><source>Peak torque</source><translation>Spitzendrehmoment</translation></message>
<message><source>Phase error</source><translation>Eingriffsfehler</translation></message>
<message><source>Pillar</source><translation>Pfeiler</translation></message>
<message><source>Pillar bolt diameter</source><translation>Durchmesser der Pfeilerschrauben</translation></message>
<message><source>Pin bending stress</source><translation>Biegespannung im Zapfen</translation></message>
<message><source>Pin load</source><translation>Last auf einem Bolzen</translation></message>
<message><source>Pin pressure angle</source><translation>Profilwinkel am Messstück</translation></message>
<message><source>Pin stress</source><translation>Spannung im Zapfen</translation></message>
<message><source>Pins and bosses</source><translation>Zapfen und Augen</translation></message>
<message><source>Pitch line offset</source><translation>Wirklinienabstand</translation></message>
<message><source>Pitting</source><translation>Grübchen</translation></message>
<message><source>Pitting strength</source><translation>Grübchenfestigkeit</translation></message>
<message><source>Pivot load</source><translation>Kraft am Drehpunkt</translation></message>
<message><source>Pivot pressure</source><translation>Zapfenpressung</translation></message>
<message><source>Planet teeth</source><translation>Zähnezahl der Planeten</translation></message>
<message><source>Plate length</source><translation>Platinenlänge</translation></message>
<message><source>Plate width</source><translation>Platinenbreite</translation></message>
<message><source>Pointed diameter</source><translation>Spitzendurchmesser</translation></message>
<message><source>Print on</source><translation>Druckauflage</translation></message>
<message><source>Profile shift sum</source><translation>Summe der Profilverschiebungen</translation></message>
<message><source>Pull</source><translation>Nutzkraft</translation></message>
<message><source>Pulley offset</source><translation>Versatz der Rollen</translation></message>
<message><source>Pulleys and belts</source><translation>Rollen und Riemen</translation></message>
<message><source>Quantity</source><translation>Menge</translation></message>
<message><source>Radial force</source><translation>Radialkraft</translation></message>
<message><source>Rated force</source><translation>Zulässige Kraft</translation></message>
<message><source>Rated load</source><translation>Tragzahl</translation></message>
<message><source>Ratio factor</source><translation>Übersetzungsfaktor</translation></message>
<message><source>Ratio with carrier held</source><translation>Übersetzung bei festem Steg</translation></message>
<message><source>Ratio with sun held</source><translation>Übersetzung bei festem Sonnenrad</translation></message>
<message><source>Redtenbacher 1862, worm drives</source><translation>Redtenbacher 1862, Schraube ohne Ende</translation></message>
<message><source>Reduced diameter</source><translation>Ersatzdurchmesser</translation></message>
<message><source>Relative flank radius</source><translation>Ersatzkrümmungshalbmesser</translation></message>
<message><source>Relative speed ratio</source><translation>Relatives Drehzahlverhältnis</translation></message>
<message><source>Relieve each side of the teeth by {} at the tips, to R{}.</source><translation>Zähne beidseitig am Kopf um {} abfasen, mit R{}.</translation></message>
<message><source>Removing {} from Given</source><translation>Das Entfernen von {!s} aus Given</translation></message>
<message><source>Required arm depth</source><translation>Erforderliche Schenkelhöhe</translation></message>
<message><source>Required load pin diameter</source><translation>Erforderlicher Lastzapfen</translation></message>
<message><source>Required other pin diameter</source><translation>Erforderlicher anderer Zapfen</translation></message>
<message><source>Required pin diameter</source><translation>Erforderlicher Zapfendurchmesser</translation></message>
<message><source>Required pivot diameter</source><translation>Erforderlicher Drehungszapfen</translation></message>
<message><source>Required shaft diameter</source><translation>Erforderlicher Wellendurchmesser</translation></message>
<message><source>Required tension</source><translation>Erforderliche Spannkraft</translation></message>
<message><source>Required {}</source><translation>{}, erforderlich</translation></message>
<message><source>Resolution</source><translation>Auflösung</translation></message>
<message><source>Reversal factor</source><translation>Wechsellastfaktor</translation></message>
<message><source>Reverse efficiency</source><translation>Wirkungsgrad rückwärts</translation></message>
<message><source>Reversed</source><translation>Gegensinnig</translation></message>
<message><source>Rim factor</source><translation>Kranzdickenfaktor</translation></message>
<message><source>Rim inner diameter</source><translation>Innendurchmesser des Kranzes</translation></message>
<message><source>Rim safety</source><translation>Sicherheit des Kranzes</translation></message>
<message><source>Rim speed</source><translation>Umfangsgeschwindigkeit</translation></message>
<message><source>Rim stress</source><translation>Spannung im Kranz</translation></message>
<message><source>Rim width</source><translation>Kranzbreite</translation></message>
<message><source>Ring teeth</source><translation>Zähnezahl des Hohlrads</translation></message>
<message><source>Roller</source><translation>Spannrolle</translation></message>
<message><source>Roller bore</source><translation>Bohrung der Spannrolle</translation></message>
<message><source>Roller force</source><translation>Kraft der Spannrolle</translation></message>
<message><source>Roller tension</source><translation>Spannkraft durch die Rolle</translation></message>
<message><source>Roller travel</source><translation>Weg der Spannrolle</translation></message>
<message><source>Room that it takes</source><translation>Platzbedarf</translation></message>
<message><source>Root angle</source><translation>Fußkegelwinkel</translation></message>
<message><source>Root distance</source><translation>Abstand des Zahngrunds</translation></message>
<message><source>Root helix factor</source><translation>Schrägenfaktor des Fußes</translation></message>
<message><source>Root life factor</source><translation>Lebensdauerfaktor des Fußes</translation></message>
<message><source>Root surface factor</source><translation>Oberflächenfaktor des Fußes</translation></message>
<message><source>Root temperature</source><translation>Zahnfußtemperatur</translation></message>
<message><source>Rubber</source><translation>Gummi</translation></message>
<message><source>Rule diameter</source><translation>Durchmesser nach der Regel</translation></message>
<message><source>Rule edge distance</source><translation>Randabstand nach Regel</translation></message>
<message><source>Rule lean angle</source><translation>Neigungswinkel nach der Regel</translation></message>
<message><source>Rule module</source><translation>Modul nach der Regel</translation></message>
<message><source>Rule pin diameter</source><translation>Zapfen nach der Regel</translation></message>
<message><source>Rule pinion teeth</source><translation>Ritzelzähne nach der Regel</translation></message>
<message><source>Rule radius ratio</source><translation>Relative Größe nach der Regel</translation></message>
<message><source>Rule shaft diameter</source><translation>Welle nach der Regel</translation></message>
<message><source>Rule teeth</source><translation>Zähnezahl nach der Regel</translation></message>
<message><source>Rule wheel teeth</source><translation>Radzähne nach der Regel</translation></message>
<message><source>Run angle</source><translation>Winkel zwischen den Trumen</translation></message>
<message><source>Run lean angle</source><translation>Trumneigung</translation></message>
<message><source>Run length</source><translation>Trumlänge</translation></message>
<message><source>Runner up</source><translation>Nächstbeste Wahl</translation></message>
<message><source>Running direction</source><translation>Laufrichtung</translation></message>
<message><source>Runout to datum A</source><translation>Rundlauf zu Bezug A</translation></message>
<message><source>SDP/SI, Handbook of Timing Belts</source><translation>SDP/SI, Handbook of Timing Belts</translation></message>
<message><source>Safety</source><translation>Sicherheit</translation></message>
<message><source>Sag</source><translation>Durchhang</translation></message>
<message><source>Scale</source><translation>Maßstab</translation></message>
<message><source>Seat angle</source><translation>Rollenbettwinkel</translation></message>
<message><source>Seat diameter</source><translation>Sitzdurchmesser</translation></message>
<message><source>Seat for {} × bearing {}.</source><translation>Sitz für {} × Lager {!s}.</translation></message>
<message><source>Seat radius</source><translation>Rollenbettradius</translation></message>
<message><source>Sector angle</source><translation>Segmentwinkel</translation></message>
<message><source>See the parts list</source><translation>Siehe Stückliste</translation></message>
<message><source>Set</source><translation>Satz</translation></message>
<message><source>Set screw drill</source><translation>Kernloch der Stellschraube</translation></message>
<message><source>Set screw thread</source><translation>Gewinde der Stellschraube</translation></message>
<message><source>Shaft</source><translation>Welle</translation></message>
<message><source>Shaft keyway depth</source><translation>Tiefe der Wellennut</translation></message>
<message><source>Shaft load</source><translation>Wellenbelastung</translation></message>
<message><source>Shaft safety</source><translation>Sicherheit der Welle</translation></message>
<message><source>Shaft stress</source><translation>Spannung in der Welle</translation></message>
<message><source>Shaft yield strength</source><translation>Streckgrenze der Welle</translation></message>
<message><source>Shaft, bore and key</source><translation>Welle, Bohrung und Passfeder</translation></message>
<message><source>Sharing factor</source><translation>Lastverteilungsfaktor</translation></message>
<message><source>Sheet</source><translation>Format</translation></message>
<message><source>Shroud diameter</source><translation>Durchmesser der Scheiben</translation></message>
<message><source>Shroud thickness</source><translation>Dicke der Scheiben</translation></message>
<message><source>Side play</source><translation>Seitenspiel</translation></message>
<message><source>Side radius</source><translation>Fasenradius</translation></message>
<message><source>Simpson's rule needs an odd number of ordinates, and at least three</source><translation>die Simpsonsche Regel braucht eine ungerade Zahl von Ordinaten, mindestens drei</translation></message>
<message><source>Single contact factor</source><translation>Einzeleingriffsfaktor</translation></message>
<message><source>Single load pin diameter</source><translation>Lastzapfen, einseitig</translation></message>
<message><source>Single other pin diameter</source><translation>Anderer Zapfen, einseitig</translation></message>
<message><source>Single pivot diameter</source><translation>Drehungszapfen, einseitig</translation></message>
<message><source>Single {}</source><translation>{}, einseitig</translation></message>
<message><source>Size and layout</source><translation>Größe und Anordnung</translation></message>
<message><source>Size between pins</source><translation>Maß zwischen Rollen</translation></message>
<message><source>Size over pins</source><translation>Maß über Rollen</translation></message>
<message><source>Skew gears, §220</source><translation>Geschränkte Räder, §220</translation></message>
<message><source>Slack tension</source><translation>Spannung im Leertrum</translation></message>
<message><source>Sliding factor</source><translation>Gleitfaktor</translation></message>
<message><source>Sliding per turn</source><translation>Gleitweg je Umdrehung</translation></message>
<message><source>Sliding speed</source><translation>Gleitgeschwindigkeit</translation></message>
<message><source>Soft worm factor</source><translation>Faktor der weichen Schnecke</translation></message>
<message><source>Softness factor</source><translation>Nachgiebigkeitsfaktor</translation></message>
<message><source>Spacer</source><translation>Distanzhülse</translation></message>
<message><source>Spacer length</source><translation>Länge der Distanzhülse</translation></message>
<message><source>Span length</source><translation>Trumlänge</translation></message>
<message><source>Span over {} teeth</source><translation>Zahnweite über {} Zähne</translation></message>
<message><source>Speed factor</source><translation>Geschwindigkeitsfaktor</translation></message>
<message><source>Stage</source><translation>Stufe</translation></message>
<message><source>Steep flange width</source><translation>Breite der steilen Bordscheibe</translation></message>
<message><source>Steepest pressure angle</source><translation>Größter Eingriffswinkel</translation></message>
<message><source>Step {} diameter</source><translation>Durchmesser der Stufe {}</translation></message>
<message><source>Straight length</source><translation>Gerades Flankenstück</translation></message>
<message><source>Sun teeth</source><translation>Zähnezahl des Sonnenrads</translation></message>
<message><source>Support</source><translation>Stütze</translation></message>
<message><source>Take up</source><translation>Spannweg</translation></message>
<message><source>Tangential force</source><translation>Umfangskraft</translation></message>
<message><source>TechDraw measures {} where the page has {}</source><translation>TechDraw misst {}, wo das Blatt {} hat</translation></message>
<message><source>Teeth in mesh</source><translation>Zähne im Eingriff</translation></message>
<message><source>Teeth in the middle of the face</source><translation>Zähne in der Mitte der Breite</translation></message>
<message><source>Teeth on the back cone</source><translation>Zähne auf dem Rückenkegel</translation></message>
<message><source>Teeth, transverse section</source><translation>Zähne, Stirnschnitt</translation></message>
<message><source>Tension ratio</source><translation>Trumkraftverhältnis</translation></message>
<message><source>The arms taper evenly, with fillets R{}.</source><translation>Die Arme verjüngen sich gleichmäßig; Ausrundungen R{}.</translation></message>
<message><source>The belt's path, along the driving shaft and from the side</source><translation>Der Riemenlauf, längs der treibenden Welle und von der Seite</translation></message>
<message><source>The check</source><translation>Prüfung</translation></message>
<message><source>The command's own options: redtenbacher {} --help</source><translation>Die Optionen des Befehls selbst: redtenbacher {!s} --help</translation></message>
<message><source>The edges are tangents from eye to eye.</source><translation>Die Kanten sind Tangenten von Auge zu Auge.</translation></message>
<message><source>The fork of R{} has that radius at its back too, and is {} wide between.</source><translation>Die Gabel mit R{} hat diesen Halbmesser auch hinten und ist dazwischen {} breit.</translation></message>
<message><source>The guided point's departure from its line, through the stroke</source><translation>Die Abweichung des geführten Punktes von seiner Geraden, über den Hub</translation></message>
<message><source>The length is along the belt's middle, without a lap for the joint.</source><translation>Die Länge gilt in Riemenmitte, ohne Überlappung für den Stoß.</translation></message>
<message><source>The lobes are no arcs: cut them from the DXF or STEP file.</source><translation>Die Kurve besteht nicht aus Kreisbögen: nach der DXF- oder STEP-Datei fertigen.</translation></message>
<message><source>The nearest is kind = "{}"</source><translation>Am nächsten liegt kind = "{!s}"</translation></message>
<message><source>The nearest is {}</source><translation>Am nächsten liegt {!s}</translation></message>
<message><source>The nut's trap is open to the hub's end. Its floor is half a hexagon about the screw.</source><translation>Die Muttertasche ist zum Nabenende offen. Ihr Grund ist ein halbes Sechseck um die Schraube.</translation></message>
<message><source>The part does not touch the rest of its Body. Attach or move it.</source><translation>Das Teil berührt den übrigen Körper nicht. Heften Sie es an oder verschieben Sie es.</translation></message>
<message><source>The pin stands out evenly on both sides.</source><translation>Der Zapfen steht beidseitig gleich vor.</translation></message>
<message><source>The set</source><translation>Der Satz</translation></message>
<message><source>The steep flange rises at 45° from the roots, and is {} thick at its edge.</source><translation>Die steile Bordscheibe steigt unter 45° vom Fußkreis an und ist am Rand {} dick.</translation></message>
<message><source>The teeth in mesh, and the path of contact</source><translation>Die Zähne im Eingriff und die Eingriffslinie</translation></message>
<message><source>The {} pulley's mid-plane along its shaft, from where the shafts are closest</source><translation>Mittelebene der Rolle ({}) längs ihrer Welle, von der engsten Stelle der Wellen aus</translation></message>
<message><source>Thickness factor</source><translation>Dickenfaktor</translation></message>
<message><source>Thiesen's two, averaged</source><translation>das Mittel aus Thiesens beiden Werten</translation></message>
<message><source>This part was saved by a newer Redtenbacher workbench. Update the add-on.</source><translation>Dieses Teil stammt aus einem neueren Redtenbacher-Arbeitsbereich. Aktualisieren Sie die Erweiterung.</translation></message>
<message><source>Thread, axial section</source><translation>Gewinde, Axialschnitt</translation></message>
<message><source>Throat diameter</source><translation>Kehldurchmesser</translation></message>
<message><source>Tight pressure angle</source><translation>Eingriffswinkel ohne Spiel</translation></message>
<message><source>Tip clearance</source><translation>Kopfspiel</translation></message>
<message><source>Tip land</source><translation>Zahnkopfdicke</translation></message>
<message><source>Tip shortening</source><translation>Kopfkürzung</translation></message>
<message><source>Toe addendum</source><translation>Innere Kopfhöhe</translation></message>
<message><source>Toe scale</source><translation>Maßstab am inneren Ende</translation></message>
<message><source>Toe tip diameter</source><translation>Innerer Kopfkreisdurchmesser</translation></message>
<message><source>Too weak for its duty: see {}.</source><translation>Zu schwach für die Belastung: siehe {!s}.</translation></message>
<message><source>Tooth cycles</source><translation>Lastwechsel je Zahn</translation></message>
<message><source>Tooth deflection</source><translation>Zahnverformung</translation></message>
<message><source>Tooth depth</source><translation>Zahnhöhe</translation></message>
<message><source>Tooth shape</source><translation>Zahnform</translation></message>
<message><source>Tooth thickness</source><translation>Zahndicke</translation></message>
<message><source>Tooth thickness at the heel</source><translation>Äußere Zahndicke</translation></message>
<message><source>Tooth thickness, axial</source><translation>Zahndicke, axial</translation></message>
<message><source>Top tip diameter</source><translation>Kopfkreisdurchmesser oben</translation></message>
<message><source>Topping radius</source><translation>Radius des Kopfbogens</translation></message>
<message><source>Total contact ratio</source><translation>Gesamtüberdeckung</translation></message>
<message><source>Tracking error</source><translation>Spurfehler</translation></message>
<message><source>Transmission error</source><translation>Übertragungsfehler</translation></message>
<message><source>Transverse pressure angle</source><translation>Stirneingriffswinkel</translation></message>
<message><source>True teeth</source><translation>Zähne</translation></message>
<message><source>Turn the grooves to ISO 2768-m, and their angle to ±0.5°.</source><translation>Rillen nach ISO 2768-m drehen, den Winkel auf ±0,5°.</translation></message>
<message><source>Twin</source><translation>Gegenstück</translation></message>
<message><source>Twin rim speed</source><translation>Umfangsgeschwindigkeit des Gegenstücks</translation></message>
<message><source>Two sockets ⌀{} in the bore, midway along it, {} from end to end.</source><translation>Zwei Sacklöcher ⌀{} mittig in der Bohrung, {} von Grund zu Grund.</translation></message>
<message><source>Undercut diameter</source><translation>Unterschnittdurchmesser</translation></message>
<message><source>Unit force</source><translation>Bezogene Kraft</translation></message>
<message><source>Units</source><translation>Einheit</translation></message>
<message><source>Use one of {}</source><translation>Nehmen Sie eines von {!s}</translation></message>
<message><source>V-belts</source><translation>Keilriemen</translation></message>
<message><source>VDI 2736 ends at 10⁸ cycles; give a shorter life</source><translation>VDI 2736 endet bei 10⁸ Lastwechseln; geben Sie eine kürzere Lebensdauer an</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>WOULD NOT RUN</source><translation>WÜRDE NICHT LAUFEN</translation></message>
<message><source>Warning</source><translation>Warnung</translation></message>
<message><source>Wear safety</source><translation>Sicherheit gegen Verschleiß</translation></message>
<message><source>What has a fit stands within {} of its place.</source><translation>Was eine Passung hat, liegt auf {} genau an seinem Ort.</translation></message>
<message><source>Wheel clearance</source><translation>Abstand der Räder</translation></message>
<message><source>Wheels</source><translation>Räder</translation></message>
<message><source>Which of that gear's teeth are in mesh</source><translation>Welche Zähne jenes Rades im Eingriff sind</translation></message>
<message><source>Which of this gear's teeth are in mesh</source><translation>Welche Zähne dieses Rades im Eingriff sind</translation></message>
<message><source>Without the upper parts</source><translation>Ohne die oberen Teile</translation></message>
<message><source>Working angle</source><translation>Winkel des Arbeitsbogens</translation></message>
<message><source>Working belt stress</source><translation>Betriebsspannung im Riemen</translation></message>
<message><source>Working pitch diameter</source><translation>Wälzkreisdurchmesser</translation></message>
<message><source>Working pressure angle</source><translation>Betriebseingriffswinkel</translation></message>
<message><source>Working radius</source><translation>Radius des Arbeitsbogens</translation></message>
<message><source>Working tension</source><translation>Zulässige Zugkraft</translation></message>
<message><source>Would not run: see the check.</source><translation>Würde nicht laufen: siehe die Prüfung.</translation></message>
<message><source>Would not run: {}.</source><translation>Würde nicht laufen: {}.</translation></message>
<message><source>Wrap angle</source><translation>Umschlingungswinkel</translation></message>
<message><source>X and Y count from where the center lines cross.</source><translation>X und Y zählen vom Schnittpunkt der Mittellinien.</translation></message>
<message><source>Y_B, as its rim is thin</source><translation>Y_B, da der Kranz dünn ist</translation></message>
<message><source>Y_M, as both flanks bear</source><translation>Y_M, da beide Flanken tragen</translation></message>
<message><source>Yes</source><translation>Ja</translation></message>
<message><source>Zone factor</source><translation>Zonenfaktor</translation></message>
<message><source>a Hooke joint takes over 0° and up to {}°</source><translation>ein Kreuzgelenk verträgt über 0° bis {}°</translation></message>
<message><source>a bearing of {} mm does not fit inside {} mm</source><translation>ein Lager von {} mm passt nicht in {} mm</translation></message>
<message><source>a belt of the book's thickness is stressed to {} MPa, and leather works at {} to {} MPa: it would have to be {} mm wide</source><translation>ein Riemen von der Dicke des Buches wird mit {} MPa beansprucht, Leder arbeitet aber bei {} bis {} MPa: er müsste {} mm breit sein</translation></message>
<message><source>a body that is not solid</source><translation>einen Radkörper, der nicht voll ist</translation></message>
<message><source>a bolt goes through each pillar</source><translation>durch jeden Pfeiler geht eine Schraube</translation></message>
<message><source>a bore</source><translation>eine Bohrung</translation></message>
<message><source>a bore that is not round</source><translation>eine unrunde Bohrung</translation></message>
<message><source>a bore with a keyway</source><translation>eine Bohrung mit Nut</translation></message>
<message><source>a bronze wheel with a duty</source><translation>ein Bronzerad mit Belastung</translation></message>
<message><source>a carrier</source><translation>einen Steg</translation></message>
<message><source>a cast-iron rim</source><translation>einen Graugusskranz</translation></message>
<message><source>a chain does not run on fewer than {} teeth</source><translation>eine Kette läuft nicht auf weniger als {} Zähnen</translation></message>
<message><source>a chain that is not in oil</source><translation>eine Kette ohne Ölbad</translation></message>
<message><source>a chamfer must stay on the teeth's working faces, within {} mm</source><translation>eine Fase muss auf den tragenden Flanken bleiben, innerhalb von {} mm</translation></message>
<message><source>a circle over half the pitch radius of {} mm undercuts the flank</source><translation>ein Kreis über dem halben Teilkreishalbmesser von {} mm unterschneidet die Flanke</translation></message>
<message><source>a collet</source><translation>ein Putzen</translation></message>
<message><source>a contact ratio outside 1 to 2</source><translation>eine Überdeckung außerhalb von 1 bis 2</translation></message>
<message><source>a count per inch</source><translation>eine Anzahl je Zoll</translation></message>
<message><source>a crankshaft has none, and this is its shaft</source><translation>eine Kurbelwelle hat keine, und dies ist ihre Welle</translation></message>
<message><source>a custom chain of several rows</source><translation>eine eigene Kette mit mehreren Reihen</translation></message>
<message><source>a deep-groove ball bearing at each end</source><translation>ein Rillenkugellager an jedem Ende</translation></message>
<message><source>a density</source><translation>eine Dichte</translation></message>
<message><source>a face of {} mm cannot carry a belt of {} mm</source><translation>ein Kranz von {} mm trägt keinen Riemen von {} mm</translation></message>
<message><source>a face width left to the rule, or {}</source><translation>eine Breite nach der Regel, oder {}</translation></message>
<message><source>a fifth of its strength</source><translation>ein Fünftel seiner Festigkeit</translation></message>
<message><source>a flange must stand out over the {} mm of the belt's face</source><translation>eine Bordscheibe muss über die {} mm der Lauffläche hinausragen</translation></message>
<message><source>a flat belt</source><translation>einen Flachriemen</translation></message>
<message><source>a force</source><translation>eine Kraft</translation></message>
<message><source>a frame</source><translation>ein Gestell</translation></message>
<message><source>a friction left to the book</source><translation>eine Reibungszahl nach dem Buch</translation></message>
<message><source>a gear of stage {} is too small for its shaft of {} mm</source><translation>ein Rad der Stufe {} ist zu klein für seine Welle von {} mm</translation></message>
<message><source>a given load</source><translation>eine gegebene Last</translation></message>
<message><source>a given power or torque</source><translation>eine gegebene Leistung oder ein Drehmoment</translation></message>
<message><source>a given ratio</source><translation>eine gegebene Übersetzung</translation></message>
<message><source>a groove that is cut to the belt's own tooth does not seat it</source><translation>in einer Lücke, die genau dem Riemenzahn gleicht, sitzt dieser nicht</translation></message>
<message><source>a handbook's, and cautious</source><translation>aus einem Handbuch, vorsichtig gewählt</translation></message>
<message><source>a helix over 30°</source><translation>eine Schräge über 30°</translation></message>
<message><source>a helix_angle above 0</source><translation>einen helix_angle über 0</translation></message>
<message><source>a hub of {} mm does not fit a rim of {} mm</source><translation>eine Nabe von {} mm passt nicht in einen Kranz von {} mm</translation></message>
<message><source>a hub that shows</source><translation>eine sichtbare Nabe</translation></message>
<message><source>a hypocycloid's circle must be under half the base circle</source><translation>der Rollkreis einer Hypozykloide muss kleiner sein als der halbe Grundkreis</translation></message>
<message><source>a key {} mm wide does not fit a bore of {} mm</source><translation>eine {} mm breite Passfeder passt nicht in eine Bohrung von {} mm</translation></message>
<message><source>a lantern has no tip diameter</source><translation>ein Hohltrieb hat keinen Kopfkreis</translation></message>
<message><source>a lantern is a poor driver, as its pins act only in approach</source><translation>ein Hohltrieb treibt schlecht, da seine Stecken nur vor der Zentrale wirken</translation></message>
<message><source>a lantern pinion</source><translation>einen Hohltrieb</translation></message>
<message><source>a lantern's pins are straight</source><translation>die Stecken eines Hohltriebes sind gerade</translation></message>
<message><source>a laser cuts only the outline, and not this hub or body</source><translation>ein Laser schneidet nur den Umriss, nicht diese Nabe oder diesen Radkörper</translation></message>
<message><source>a layout with guides</source><translation>eine Anordnung mit Leitrollen</translation></message>
<message><source>a leather belt</source><translation>einen Lederriemen</translation></message>
<message><source>a length</source><translation>eine Länge</translation></message>
<message><source>a list, each {}</source><translation>eine Liste, jeweils {}</translation></message>
<message><source>a load of {} N may dent these bearings</source><translation>eine Last von {} N kann diese Lager eindrücken</translation></message>
<message><source>a mass</source><translation>eine Masse</translation></message>
<message><source>a mate and a duty</source><translation>ein Gegenrad und eine Belastung</translation></message>
<message><source>a material and a duty</source><translation>einen Werkstoff und eine Belastung</translation></message>
<message><source>a motor, and light shocks</source><translation>ein Motor und leichte Stöße</translation></message>
<message><source>a pair of teeth parts before the next meets</source><translation>ein Zahnpaar trennt sich, bevor das nächste greift</translation></message>
<message><source>a percentage</source><translation>ein Prozentsatz</translation></message>
<message><source>a pin of {} mm would all but part the shaft</source><translation>ein Stift von {} mm würde die Welle fast durchtrennen</translation></message>
<message><source>a pivot hole that is not round</source><translation>eine unrunde Bohrung im Drehpunkt</translation></message>
<message><source>a plain number</source><translation>eine reine Zahl</translation></message>
<message><source>a plate has nothing but holes</source><translation>ein Blech hat nur Bohrungen</translation></message>
<message><source>a power</source><translation>eine Leistung</translation></message>
<message><source>a pressure angle outside 14.5° to 25°</source><translation>einen Eingriffswinkel außerhalb von 14.5° bis 25°</translation></message>
<message><source>a process</source><translation>ein Verfahren</translation></message>
<message><source>a pull of {} N is far more than these belts are made for</source><translation>eine Umfangskraft von {} N ist weit mehr, als diese Riemen vertragen</translation></message>
<message><source>a pulley with a flange</source><translation>eine Scheibe mit Bordscheibe</translation></message>
<message><source>a quarter of the yield strength</source><translation>ein Viertel der Streckgrenze</translation></message>
<message><source>a recess</source><translation>eine Senkung</translation></message>
<message><source>a recess this deep must lie between the bore's {} mm and the {} mm of solid metal</source><translation>eine so tiefe Senkung muss zwischen der Bohrung von {} mm und den {} mm des vollen Metalls liegen</translation></message>
<message><source>a ring</source><translation>ein Hohlrad</translation></message>
<message><source>a ring cannot have radial flanks</source><translation>ein Hohlrad kann keine radialen Flanken haben</translation></message>
<message><source>a ring needs more teeth than the pinion inside it</source><translation>ein Hohlrad braucht mehr Zähne als sein Ritzel</translation></message>
<message><source>a roller must measure between a fifth and three quarters of the pitch</source><translation>eine Rolle muss zwischen einem Fünftel und drei Vierteln der Teilung messen</translation></message>
<message><source>a roughness</source><translation>eine Rauheit</translation></message>
<message><source>a round bore</source><translation>eine runde Bohrung</translation></message>
<message><source>a rule of thumb</source><translation>eine Faustregel</translation></message>
<message><source>a rule of thumb for a worm that is not hardened</source><translation>eine Faustregel für eine ungehärtete Schnecke</translation></message>
<message><source>a rule of thumb for this process</source><translation>eine Faustregel für dieses Verfahren</translation></message>
<message><source>a screw fits only the throat</source><translation>eine Schraubenflanke passt nur in der Kehle</translation></message>
<message><source>a sector has a solid body or a web</source><translation>ein Segment hat einen vollen Körper oder eine Scheibe</translation></message>
<message><source>a set screw</source><translation>eine Stellschraube</translation></message>
<message><source>a set screw of {}</source><translation>eine Stellschraube {!s}</translation></message>
<message><source>a set screw of {} is too large for a bore of {} mm</source><translation>eine Stellschraube {!s} ist zu groß für eine Bohrung von {} mm</translation></message>
<message><source>a share</source><translation>ein Anteil</translation></message>
<message><source>a short relief</source><translation>eine kurze Rücknahme</translation></message>
<message><source>a shoulder on each web</source><translation>ein Bund an jeder Wange</translation></message>
<message><source>a single or disc crank</source><translation>eine Stirn- oder Scheibenkurbel</translation></message>
<message><source>a size that a shop would write</source><translation>ein werkstattübliches Maß</translation></message>
<message><source>a smooth idler</source><translation>eine glatte Spannrolle</translation></message>
<message><source>a solid body has no rim of its own</source><translation>ein voller Radkörper hat keinen eigenen Kranz</translation></message>
<message><source>a speed</source><translation>eine Geschwindigkeit</translation></message>
<message><source>a speed of rotation</source><translation>eine Drehzahl</translation></message>
<message><source>a square key</source><translation>eine quadratische Passfeder</translation></message>
<message><source>a stand-in: test it</source><translation>ein Ersatzwert: erproben Sie ihn</translation></message>
<message><source>a standard's, at second hand</source><translation>aus einer Norm, aus zweiter Hand</translation></message>
<message><source>a stock width</source><translation>eine handelsübliche Breite</translation></message>
<message><source>a stress</source><translation>eine Spannung</translation></message>
<message><source>a temperature</source><translation>eine Temperatur</translation></message>
<message><source>a third of the way between its limits, as stock sprockets are</source><translation>bei einem Drittel zwischen den Grenzen, wie handelsübliche Kettenräder</translation></message>
<message><source>a throated wheel</source><translation>ein gekehltes Rad</translation></message>
<message><source>a time</source><translation>eine Zeit</translation></message>
<message><source>a torque</source><translation>ein Drehmoment</translation></message>
<message><source>a train without change gears</source><translation>ein Getriebe ohne Wechselräder</translation></message>
<message><source>a train's compound gears have straight involute teeth, and are no change gears</source><translation>die Stufenräder eines Räderwerks haben gerade Evolventenzähne und sind keine Wechselräder</translation></message>
<message><source>a usual gear oil</source><translation>ein übliches Getriebeöl</translation></message>
<message><source>a usual gear wire</source><translation>eine übliche Messrolle</translation></message>
<message><source>a usual root's notch</source><translation>die Kerbe eines üblichen Zahnfußes</translation></message>
<message><source>a usual worm's diameter, in modules</source><translation>ein üblicher Schneckendurchmesser, in Moduln</translation></message>
<message><source>a viscosity</source><translation>eine Viskosität</translation></message>
<message><source>a web of {} mm is not inside hub and rim, {} mm wide</source><translation>eine Scheibe von {} mm liegt nicht innerhalb von Nabe und Kranz, die {} mm breit sind</translation></message>
<message><source>a wheel is {} mm out of phase</source><translation>ein Rad steht {} mm neben dem Eingriff</translation></message>
<message><source>a wheel of stage {} runs {} mm into shaft {}</source><translation>ein Rad der Stufe {} läuft {} mm in die Welle {}</translation></message>
<message><source>a wheel sized from the worm's shaft or duty</source><translation>ein Rad, das nach Welle oder Belastung der Schnecke bemessen wird</translation></message>
<message><source>a worker died, perhaps out of memory</source><translation>ein Arbeitsprozess ist abgebrochen, vielleicht aus Speichermangel</translation></message>
<message><source>a worm without a bore</source><translation>eine Schnecke ohne Bohrung</translation></message>
<message><source>a wrap of {}° grips poorly: take longer centers</source><translation>eine Umschlingung von {}° zieht schlecht durch: den Achsabstand vergrößern</translation></message>
<message><source>a {} has no such parameter</source><translation>{!s} hat keinen solchen Parameter</translation></message>
<message><source>about a tenth of the curve's size</source><translation>etwa ein Zehntel der Kurvengröße</translation></message>
<message><source>across the face</source><translation>über die Breite</translation></message>
<message><source>after Gates' belt</source><translation>nach dem Riemen von Gates</translation></message>
<message><source>after Poncelet</source><translation>nach Poncelet</translation></message>
<message><source>against the input</source><translation>gegenüber dem Antrieb</translation></message>
<message><source>all but the counter-link</source><translation>alle außer dem Gegenlenker</translation></message>
<message><source>all but the grasshopper</source><translation>alle außer dem Balancier ohne Drehungsachse</translation></message>
<message><source>all but the oval</source><translation>alle außer dem Korbbogen</translation></message>
<message><source>all that a cutter this steep has room for</source><translation>so viel, wie ein so steiles Werkzeug zulässt</translation></message>
<message><source>all that clearance and cutter allow</source><translation>so viel, wie Kopfspiel und Werkzeug zulassen</translation></message>
<message><source>all that the boss has room for</source><translation>so viel, wie das Auge zulässt</translation></message>
<message><source>all that the rim leaves room for</source><translation>so viel, wie der Kranz zulässt</translation></message>
<message><source>all that the shaft can carry</source><translation>so viel, wie die Welle trägt</translation></message>
<message><source>allow_knocking is not needed: these teeth run</source><translation>allow_knocking ist unnötig: diese Zähne laufen</translation></message>
<message><source>along X</source><translation>längs X</translation></message>
<message><source>along its center line</source><translation>längs seiner Mittellinie</translation></message>
<message><source>along the axis at the pitch diameter</source><translation>längs der Achse am Mittenkreis</translation></message>
<message><source>along the axis to the largest diameter</source><translation>längs der Achse bis zum größten Durchmesser</translation></message>
<message><source>along the curve</source><translation>längs der Kurve</translation></message>
<message><source>along their point's path</source><translation>längs der Bahn ihres Punktes</translation></message>
<message><source>an angle</source><translation>ein Winkel</translation></message>
<message><source>an area</source><translation>eine Fläche</translation></message>
<message><source>an arm of {} × {} mm is too flat</source><translation>ein Arm von {} × {} mm ist zu flach</translation></message>
<message><source>an idler</source><translation>eine Spannrolle</translation></message>
<message><source>an inch set screw</source><translation>eine Stellschraube mit Zollgewinde</translation></message>
<message><source>an involute thread this steep has its base circle above its root</source><translation>bei einem so steilen Evolventengewinde liegt der Grundkreis über dem Fuß</translation></message>
<message><source>an odd number of links takes a cranked one, which is weaker</source><translation>eine ungerade Gliederzahl braucht ein gekröpftes Glied, das schwächer ist</translation></message>
<message><source>an outline shows one solid: pick one member of {}</source><translation>ein Umriss zeigt einen Körper: wählen Sie ein Glied von {!s}</translation></message>
<message><source>and</source><translation>und</translation></message>
<message><source>and 0.7 shafts</source><translation>und 0.7 Wellendurchmessern</translation></message>
<message><source>and at most twice the minor</source><translation>und höchstens doppelt so lang wie die kleine</translation></message>
<message><source>and its centers are not the standard ones</source><translation>und der Achsabstand ist nicht der genormte</translation></message>
<message><source>and would move {}</source><translation>und das änderte {}</translation></message>
<message><source>arcs are drawn on the back cone</source><translation>Kreisbögen werden auf dem Ergänzungskegel gezeichnet</translation></message>
<message><source>arm</source><translation>Schenkel</translation></message>
<message><source>arms where they fit, or else a web or a solid disc</source><translation>Arme, wo sie passen, sonst eine Scheibe oder ein voller Körper</translation></message>
<message><source>arms {} mm thick are not inside hub and rim, {} mm wide</source><translation>{} mm dicke Arme liegen nicht innerhalb von Nabe und Kranz, die {} mm breit sind</translation></message>
<message><source>as V pulleys are small</source><translation>da Keilriemenscheiben klein sind</translation></message>
<message><source>as a hob leaves it</source><translation>wie der Wälzfräser sie hinterlässt</translation></message>
<message><source>as a section is given</source><translation>da ein Riemenprofil gegeben ist</translation></message>
<message><source>as at {} N/mm</source><translation>wie bei {} N/mm</translation></message>
<message><source>as both lie on one arm</source><translation>da beide auf einem Schenkel liegen</translation></message>
<message><source>as far as the method's curves go</source><translation>so weit die Kurven des Verfahrens reichen</translation></message>
<message><source>as high as the face gets in one pitch of rolling</source><translation>so hoch, wie die Flanke beim Abrollen einer Teilung steigt</translation></message>
<message><source>as is usual</source><translation>wie üblich</translation></message>
<message><source>as it goes with the diameter</source><translation>passend zum Durchmesser</translation></message>
<message><source>as it is cut from one sheet</source><translation>da es aus einem Blech geschnitten wird</translation></message>
<message><source>as it shares the load, or is held on both sides</source><translation>da er die Last teilt oder beidseitig gehalten wird</translation></message>
<message><source>as many as fit, up to six</source><translation>so viele, wie Platz haben, bis sechs</translation></message>
<message><source>as many as that module and the distance have room for</source><translation>so viele, wie Modul und Achsabstand zulassen</translation></message>
<message><source>as more would not bear</source><translation>da mehr nicht tragen würde</translation></message>
<message><source>as no duty is given</source><translation>da keine Belastung gegeben ist</translation></message>
<message><source>as on steel of Rz 1.5 µm</source><translation>wie auf Stahl mit Rz 1.5 µm</translation></message>
<message><source>as plate is thin</source><translation>da Blech dünn ist</translation></message>
<message><source>as small pulleys have</source><translation>wie bei kleinen Scheiben üblich</translation></message>
<message><source>as steel teeth bend</source><translation>wie sich Stahlzähne biegen</translation></message>
<message><source>as straight teeth have no whole mate here</source><translation>da gerade Zähne hier kein vollständiges Gegenrad haben</translation></message>
<message><source>as suits the process</source><translation>passend zum Verfahren</translation></message>
<message><source>as that stage is sized on its own</source><translation>wie diese Stufe für sich bemessen ist</translation></message>
<message><source>as the bearing's</source><translation>wie die des Lagers</translation></message>
<message><source>as the book draws it</source><translation>wie im Buch gezeichnet</translation></message>
<message><source>as the book's 0.5 cm is clumsy at this size</source><translation>da die 0.5 cm des Buches bei dieser Größe plump sind</translation></message>
<message><source>as the book's key would not fit</source><translation>da der Keil des Buches nicht passen würde</translation></message>
<message><source>as the book's pin rule implies</source><translation>wie aus der Zapfenregel des Buches folgt</translation></message>
<message><source>as the book's shaft leaves the teeth no room</source><translation>da die Welle des Buches den Zähnen keinen Platz lässt</translation></message>
<message><source>as the book's shaft leaves the wheel no room</source><translation>da die Welle nach dem Buch dem Rad keinen Platz lässt</translation></message>
<message><source>as the book's shaft rule implies</source><translation>wie aus der Wellenregel des Buches folgt</translation></message>
<message><source>as the book's table has 3 to 12</source><translation>da die Tafel des Buches 3 bis 12 hat</translation></message>
<message><source>as the book's tooth is 1.5 times as long as it is thick</source><translation>da der Zahn des Buches 1.5-mal so lang wie dick ist</translation></message>
<message><source>as the centers are slack</source><translation>da der Achsabstand Luft hat</translation></message>
<message><source>as the face is too narrow for the rule</source><translation>da die Breite für die Regel zu schmal ist</translation></message>
<message><source>as the other pulley holds the belt</source><translation>da die andere Scheibe den Riemen führt</translation></message>
<message><source>as the slack run carries next to nothing</source><translation>da das Leertrum fast nichts trägt</translation></message>
<message><source>as the softest steel</source><translation>wie der weichste Stahl</translation></message>
<message><source>as the span has none</source><translation>da die Zahnweite keines enthält</translation></message>
<message><source>as the teeth lock</source><translation>da die Zähne klemmen</translation></message>
<message><source>as the two forces nearly cancel</source><translation>da sich die beiden Kräfte fast aufheben</translation></message>
<message><source>as the two halves cancel</source><translation>da sich die beiden Hälften aufheben</translation></message>
<message><source>as the unshifted set would not run</source><translation>da der unverschobene Satz nicht laufen würde</translation></message>
<message><source>as {}</source><translation>wie {}</translation></message>
<message><source>assumed</source><translation>angenommen</translation></message>
<message><source>assumed for the efficiency</source><translation>für den Wirkungsgrad angenommen</translation></message>
<message><source>assumed, as its mate has one</source><translation>angenommen, da das Gegenrad einen hat</translation></message>
<message><source>assumed, as no speed is given</source><translation>angenommen, da keine Drehzahl gegeben ist</translation></message>
<message><source>assumed: read it off the belt</source><translation>angenommen: Es steht auf dem Riemen</translation></message>
<message><source>at each end</source><translation>an jedem Ende</translation></message>
<message><source>at or just above least_pinion_teeth</source><translation>bei oder knapp über der Mindestzähnezahl</translation></message>
<message><source>at or just below most_pinion_teeth</source><translation>bei oder knapp unter der Höchstzähnezahl</translation></message>
<message><source>at the heel</source><translation>am äußeren Ende</translation></message>
<message><source>at the pivot</source><translation>am Drehpunkt</translation></message>
<message><source>at the standard distance</source><translation>beim Null-Achsabstand</translation></message>
<message><source>at the throat</source><translation>in der Kehle</translation></message>
<message><source>at the throat, as high as the pinion generates</source><translation>in der Kehle, so hoch, wie das Ritzel sie erzeugt</translation></message>
<message><source>at the tip</source><translation>am Kopf</translation></message>
<message><source>at the tips</source><translation>an den Köpfen</translation></message>
<message><source>at which that length is taut</source><translation>bei dem diese Länge straff ist</translation></message>
<message><source>at which the cutter's two corners meet</source><translation>bei dem sich die beiden Ecken des Werkzeugs treffen</translation></message>
<message><source>at {} m/s as no speed is given</source><translation>bei {} m/s, da keine Drehzahl gegeben ist</translation></message>
<message><source>backlash included</source><translation>einschließlich Flankenspiel</translation></message>
<message><source>below the mate's tips</source><translation>unter den Köpfen des Gegenrads</translation></message>
<message><source>bending and torsion, under the keyway</source><translation>Biegung und Torsion, unter der Nut</translation></message>
<message><source>between neighbors' tips</source><translation>zwischen den Köpfen benachbarter Räder</translation></message>
<message><source>between the bearings</source><translation>zwischen den Lagern</translation></message>
<message><source>between the drawn and the spherical flank</source><translation>zwischen der gezeichneten und der sphärischen Flanke</translation></message>
<message><source>between the ends of the guided point's way</source><translation>zwischen den Enden des Weges des geführten Punktes</translation></message>
<message><source>between the flanks' ends</source><translation>zwischen den Enden der Flanken</translation></message>
<message><source>between the pulleys and the line where their planes meet</source><translation>zwischen den Rollen und der Schnittlinie ihrer Ebenen</translation></message>
<message><source>between the pulleys, without the roller</source><translation>zwischen den Rollen, ohne die Spannrolle</translation></message>
<message><source>between the rows</source><translation>zwischen den Reihen</translation></message>
<message><source>between the shrouds</source><translation>zwischen den Scheiben</translation></message>
<message><source>between the two runs at the driver</source><translation>zwischen den beiden Trumen an der treibenden Rolle</translation></message>
<message><source>between undercut and points</source><translation>zwischen Unterschnitt und Spitzwerden</translation></message>
<message><source>body = "arms" or "crossings"</source><translation>body = "arms" oder "crossings"</translation></message>
<message><source>bore and its keyway reach</source><translation>Bohrung und ihre Nut reichen</translation></message>
<message><source>bore reaches</source><translation>Bohrung reicht</translation></message>
<message><source>both sides together</source><translation>beide Seiten zusammen</translation></message>
<message><source>brought near the forward_efficiency that it leads to</source><translation>dem Wirkungsgrad angenähert, zu dem er führt</translation></message>
<message><source>by which shops sell it</source><translation>nach der er verkauft wird</translation></message>
<message><source>can</source><translation>kann</translation></message>
<message><source>can hardly</source><translation>kann kaum</translation></message>
<message><source>cannot</source><translation>kann nicht</translation></message>
<message><source>cannot read {}: {}</source><translation>kann {!s} nicht lesen: {}</translation></message>
<message><source>cannot write {}: {}</source><translation>kann {!s} nicht schreiben: {}</translation></message>
<message><source>cast, pinned or approximate teeth</source><translation>gegossene, angenäherte oder Triebstockzähne</translation></message>
<message><source>chain</source><translation>Kette</translation></message>
<message><source>clock teeth are not rated</source><translation>Uhrenzähne werden nicht nachgerechnet</translation></message>
<message><source>clockwise</source><translation>im Uhrzeigersinn</translation></message>
<message><source>coarse</source><translation>Regelgewinde</translation></message>
<message><source>compass arcs or normals</source><translation>Zirkelbögen oder Normalen</translation></message>
<message><source>cones of {}° and {}° are outside {}° to 90°</source><translation>Kegel von {}° und {}° liegen außerhalb von {}° bis 90°</translation></message>
<message><source>contact_ratio includes the helix: it is the sheet's {}</source><translation>die Überdeckung schließt die Schräge ein: auf dem Blatt ist das {!s}</translation></message>
<message><source>contact_ratio is measured over the whole flanks; the sheet's {} is worked out for the exact action in one section</source><translation>die Überdeckung ist über die ganzen Flanken gemessen; die {} des Blattes sind für den genauen Eingriff in einem Schnitt berechnet</translation></message>
<message><source>contradicts the module</source><translation>widerspricht dem Modul</translation></message>
<message><source>contradicts the module, teeth and shifts, which give {} mm</source><translation>widerspricht Modul, Zähnezahlen und Verschiebungen, die {} mm ergeben</translation></message>
<message><source>contradicts the other lengths, which give {} mm</source><translation>widerspricht den anderen Längen, die {} mm ergeben</translation></message>
<message><source>contradicts the shift and the backlash, which give {} mm</source><translation>widerspricht Verschiebung und Flankenspiel, die {} mm ergeben</translation></message>
<message><source>contradicts the teeth, which give {}</source><translation>widerspricht den Zähnezahlen, die {} ergeben</translation></message>
<message><source>contradicts the teeth, which give {} mm</source><translation>widerspricht den Zähnen, die {} mm ergeben</translation></message>
<message><source>contradicts the two radii</source><translation>widerspricht den beiden Halbmessern</translation></message>
<message><source>contradicts the two wheels</source><translation>widerspricht den beiden Rädern</translation></message>
<message><source>contradicts {} and {} teeth, which give {}</source><translation>widerspricht {} und {} Zähnen, die {} ergeben</translation></message>
<message><source>contradicts {} teeth and {} starts</source><translation>widerspricht {} Zähnen und {} Gängen</translation></message>
<message><source>cooling with no fan × area × 70 K</source><translation>Kühlung ohne Lüfter × Fläche × 70 K</translation></message>
<message><source>counted</source><translation>gezählt</translation></message>
<message><source>counterclockwise</source><translation>gegen den Uhrzeigersinn</translation></message>
<message><source>crowned and stepped rims</source><translation>ballige Kränze und Stufenrollen</translation></message>
<message><source>cut</source><translation>geschnitten</translation></message>
<message><source>cut back to leave a land of {} module</source><translation>gekürzt, sodass eine Kopfdicke von {} Modul bleibt</translation></message>
<message><source>cut teeth, oiled</source><translation>geschnittene Zähne, geölt</translation></message>
<message><source>depth_pitch {} makes the teeth {} of full depth, which is no usual stub tooth; leave it out for full depth</source><translation>depth_pitch {} gibt den Zähnen {} der vollen Höhe, was kein üblicher Stumpfzahn ist; für volle Höhe lassen Sie es weg</translation></message>
<message><source>driver and driven gear of each stage</source><translation>treibendes und getriebenes Rad jeder Stufe</translation></message>
<message><source>dry or rough teeth</source><translation>trockene oder raue Zähne</translation></message>
<message><source>each arc would turn more than a right angle</source><translation>jeder Bogen würde mehr als einen rechten Winkel umfassen</translation></message>
<message><source>enough for the runs to clear the guides</source><translation>genug, damit die Trume an den Leitrollen vorbeikommen</translation></message>
<message><source>epicycloid, hypocycloid and involute</source><translation>Epizykloide, Hypozykloide und Evolvente</translation></message>
<message><source>eq. {}</source><translation>Gl. {}</translation></message>
<message><source>exact too</source><translation>ebenfalls genau</translation></message>
<message><source>external involute teeth</source><translation>Evolventen-Außenverzahnung</translation></message>
<message><source>external teeth</source><translation>Außenverzahnung</translation></message>
<message><source>fault: {}</source><translation>Mangel: {}</translation></message>
<message><source>flanks</source><translation>Flanken</translation></message>
<message><source>flats {} mm across {} of {} mm</source><translation>Flächen im Abstand von {} mm {} von {} mm</translation></message>
<message><source>follows from approach_pitches in this tooth form</source><translation>folgt bei dieser Verzahnung aus approach_pitches</translation></message>
<message><source>for a stub tooth</source><translation>für einen Stumpfzahn</translation></message>
<message><source>for a tooth vernier</source><translation>für den Zahnmessschieber</translation></message>
<message><source>for a usual ratio in each</source><translation>für eine übliche Übersetzung in jeder</translation></message>
<message><source>for an eye as long as the boss</source><translation>für ein Auge von gleicher Länge</translation></message>
<message><source>for equal play in both meshes</source><translation>für gleiches Spiel in beiden Eingriffen</translation></message>
<message><source>for its warmth and cycles</source><translation>für seine Temperatur und Lastwechsel</translation></message>
<message><source>for spiral teeth</source><translation>für Spiralzähne</translation></message>
<message><source>for the book's pull on leather</source><translation>für den Zug des Buches auf Leder</translation></message>
<message><source>for the carrier's pin</source><translation>für den Stegbolzen</translation></message>
<message><source>for the load's whole moment</source><translation>für das ganze Moment der Last</translation></message>
<message><source>for twice the pin's load</source><translation>für die doppelte Last des Zapfens</translation></message>
<message><source>for which the book's rule gives that counter_link_length</source><translation>für die die Regel des Buches diese counter_link_length ergibt</translation></message>
<message><source>four to each right angle that it turns, and at least six</source><translation>vier je rechtem Winkel ihrer Drehung, mindestens sechs</translation></message>
<message><source>free of undercut</source><translation>ohne Unterschnitt</translation></message>
<message><source>from its axis to the common line</source><translation>von seiner Achse bis zur gemeinsamen Geraden</translation></message>
<message><source>from stage_teeth</source><translation>aus stage_teeth</translation></message>
<message><source>from the apex to the back face</source><translation>von der Kegelspitze bis zur Rückseite</translation></message>
<message><source>from the apex to the heel</source><translation>von der Kegelspitze bis zum äußeren Ende</translation></message>
<message><source>from the back face to the heel's tips</source><translation>von der Rückseite bis zu den äußeren Zahnköpfen</translation></message>
<message><source>from the back face to the toe's tips</source><translation>von der Rückseite bis zu den inneren Zahnköpfen</translation></message>
<message><source>from the back to the tips</source><translation>vom Rücken bis zu den Köpfen</translation></message>
<message><source>from the input shaft</source><translation>von der Antriebswelle</translation></message>
<message><source>from the largest diameter</source><translation>vom größten Durchmesser aus</translation></message>
<message><source>from the pinion's axis to the back face</source><translation>von der Ritzelachse bis zur Rückseite</translation></message>
<message><source>from the pinion's axis to the rack's back</source><translation>von der Ritzelachse bis zum Rücken der Zahnstange</translation></message>
<message><source>from the pinion's axis to the wheel's roots</source><translation>von der Ritzelachse bis zum Zahngrund des Rades</translation></message>
<message><source>from the shafts' positions</source><translation>aus der Lage der Wellen</translation></message>
<message><source>from the teeth's forces, with the service factor</source><translation>aus den Zahnkräften, mit dem Anwendungsfaktor</translation></message>
<message><source>from the tip to that chord</source><translation>vom Kopf bis zu dieser Sehne</translation></message>
<message><source>from the wheel's diameter and effective face</source><translation>aus Durchmesser und wirksamer Breite des Rades</translation></message>
<message><source>gear bronze, for Lewis's formula</source><translation>Zahnradbronze, für die Formel von Lewis</translation></message>
<message><source>gears of {} to {} teeth reach only {} to 1 here: it takes {} stages, or wheels of {} teeth</source><translation>Räder mit {} bis {} Zähnen erreichen hier nur {} zu 1: Es braucht {} Stufen oder Räder mit {} Zähnen</translation></message>
<message><source>give it an oil bath, or use a finer pitch</source><translation>ein Ölbad vorsehen oder eine feinere Teilung nehmen</translation></message>
<message><source>give its pitting_limit</source><translation>geben Sie pitting_limit an</translation></message>
<message><source>give the ring its mate's teeth</source><translation>geben Sie dem Hohlrad die Zähnezahl seines Gegenrads</translation></message>
<message><source>give yours; with 0 the setting is between the points</source><translation>geben Sie Ihren an; mit 0 gilt die Einstellung zwischen den Spitzen</translation></message>
<message><source>gives the wheel enough teeth</source><translation>gibt dem Rad genug Zähne</translation></message>
<message><source>gives way, as the rule's does not fit</source><translation>weicht aus, da das Maß der Regel nicht passt</translation></message>
<message><source>grain along the tooth</source><translation>Faser längs des Zahns</translation></message>
<message><source>greased iron or steel</source><translation>gefettetes Eisen oder Stahl</translation></message>
<message><source>grind them, or use a helix</source><translation>schleifen Sie sie oder verzahnen Sie schräg</translation></message>
<message><source>grooved and V rims</source><translation>Schnur- und Keilrillen</translation></message>
<message><source>grooves {} mm deep leave nothing of this pulley</source><translation>Rillen von {} mm Tiefe lassen von dieser Scheibe nichts übrig</translation></message>
<message><source>guidance</source><translation>Führung</translation></message>
<message><source>guides between angled shafts, or a roller</source><translation>Leitrollen zwischen geneigten Wellen oder eine Spannrolle</translation></message>
<message><source>half a tooth, seen from the center of its pitch circle</source><translation>ein halber Zahn, von der Mitte seines Teilkreises gesehen</translation></message>
<message><source>half its fatigue limit</source><translation>die halbe Dauerfestigkeit</translation></message>
<message><source>half of what the grade lets both helices be off</source><translation>die Hälfte der Flankenlinienabweichung, die die Qualität beiden Rädern erlaubt</translation></message>
<message><source>half the key's height at its sides, and the standard's clearance</source><translation>die halbe Passfederhöhe an den Seiten und das Spiel der Norm</translation></message>
<message><source>half the pin's bearing length</source><translation>die halbe tragende Länge des Zapfens</translation></message>
<message><source>halfway</source><translation>in der Mitte</translation></message>
<message><source>halfway up a face</source><translation>auf halber Flankenhöhe</translation></message>
<message><source>handbooks</source><translation>Handbücher</translation></message>
<message><source>has {} points, not {}</source><translation>hat {} Punkte, nicht {}</translation></message>
<message><source>helical metal teeth with a duty</source><translation>schräge Metallzähne mit Belastung</translation></message>
<message><source>herringbones need the same face width</source><translation>Pfeilverzahnungen brauchen die gleiche Breite</translation></message>
<message><source>hobbed</source><translation>wälzgefräst</translation></message>
<message><source>how far it presses the belt in</source><translation>wie weit sie den Riemen eindrückt</translation></message>
<message><source>how far these teeth bend, over steel</source><translation>wie weit sich diese Zähne biegen, im Verhältnis zu Stahl</translation></message>
<message><source>how long the flanks touch, {}</source><translation>wie lange sich die Flanken berühren, {}</translation></message>
<message><source>how much one flank's play varies, as arcs only approximate</source><translation>wie stark das Spiel einer Flanke schwankt, da Kreisbögen nur annähern</translation></message>
<message><source>hub and rim leave no room between them</source><translation>zwischen Nabe und Kranz bleibt kein Platz</translation></message>
<message><source>if its mate is as thin</source><translation>wenn das Gegenrad ebenso dünn ist</translation></message>
<message><source>in ball bearings</source><translation>in Kugellagern</translation></message>
<message><source>in each run at rest</source><translation>in jedem Trum im Stillstand</translation></message>
<message><source>in its bearings</source><translation>in ihren Lagern</translation></message>
<message><source>in load, not in stress</source><translation>in der Last, nicht in der Spannung</translation></message>
<message><source>in oil, at this sliding speed</source><translation>in Öl, bei dieser Gleitgeschwindigkeit</translation></message>
<message><source>in one mesh, on the pitch circle</source><translation>in einem Eingriff, am Teilkreis</translation></message>
<message><source>in plain holes</source><translation>in Gleitlagern</translation></message>
<message><source>in proportion</source><translation>im Verhältnis</translation></message>
<message><source>in proportion to its torque</source><translation>im Verhältnis zu seinem Drehmoment</translation></message>
<message><source>in the middle of the face</source><translation>in der Mitte der Breite</translation></message>
<message><source>in the open</source><translation>offen laufend</translation></message>
<message><source>in the plane of turning</source><translation>im Stirnschnitt</translation></message>
<message><source>in the worse sense of turning</source><translation>im ungünstigeren Drehsinn</translation></message>
<message><source>in torsion alone</source><translation>nur auf Verdrehung</translation></message>
<message><source>in {}</source><translation>in {}</translation></message>
<message><source>inside it the teeth are undercut</source><translation>weiter innen sind die Zähne unterschnitten</translation></message>
<message><source>into the screw or pin</source><translation>in die Schraube oder den Stift</translation></message>
<message><source>involute teeth</source><translation>Evolventenzähne</translation></message>
<message><source>involute teeth with a material and a duty</source><translation>Evolventenzähne mit Werkstoff und Belastung</translation></message>
<message><source>inwards, to put the belt on</source><translation>nach innen, um den Riemen aufzulegen</translation></message>
<message><source>iron that slides on iron</source><translation>Eisen, das auf Eisen gleitet</translation></message>
<message><source>is fixed at {} mm by what it holds</source><translation>ist durch das, was es hält, auf {} mm festgelegt</translation></message>
<message><source>is given twice</source><translation>ist doppelt angegeben</translation></message>
<message><source>is needed</source><translation>fehlt</translation></message>
<message><source>is needed for a custom chain</source><translation>wird für eine eigene Kette gebraucht</translation></message>
<message><source>is needed for a custom tooth form</source><translation>wird für eine allgemeine Verzahnung gebraucht</translation></message>
<message><source>is needed for a {} bore</source><translation>wird für die Bohrungsform {} gebraucht</translation></message>
<message><source>is needed for a {} bore: measure the shaft</source><translation>wird für die Bohrungsform {} gebraucht: messen Sie die Welle</translation></message>
<message><source>is needed for clock teeth</source><translation>wird für Uhrenzähne gebraucht</translation></message>
<message><source>is needed for several rows</source><translation>wird für mehrere Reihen gebraucht</translation></message>
<message><source>is needed to fit two given shifts to a center distance</source><translation>wird gebraucht, um zwei gegebene Verschiebungen an einen Achsabstand anzupassen</translation></message>
<message><source>is needed to go with the recess_diameter</source><translation>wird zusammen mit recess_diameter gebraucht</translation></message>
<message><source>is needed to go with the {}</source><translation>wird zusammen mit {!s} gebraucht</translation></message>
<message><source>is needed to size by strength</source><translation>wird zum Auslegen nach Festigkeit gebraucht</translation></message>
<message><source>is needed to size by strength, or else torque</source><translation>wird zum Auslegen nach Festigkeit gebraucht, oder aber torque</translation></message>
<message><source>is needed to turn the power into a torque</source><translation>wird gebraucht, um aus der Leistung das Drehmoment zu rechnen</translation></message>
<message><source>is needed, or else a shaft or a duty</source><translation>wird gebraucht, oder eine Welle oder eine Belastung</translation></message>
<message><source>is needed, or else a tip_diameter</source><translation>fehlt; ersatzweise genügt tip_diameter</translation></message>
<message><source>is needed, or else both tooth counts</source><translation>fehlt; ersatzweise genügen beide Zähnezahlen</translation></message>
<message><source>is needed, or else center_distance or a tip diameter</source><translation>fehlt; ersatzweise genügt center_distance oder ein Kopfkreisdurchmesser</translation></message>
<message><source>is needed, or else its pitch, roller_diameter and inner_width</source><translation>wird gebraucht, oder pitch, roller_diameter und inner_width</translation></message>
<message><source>is needed, or else load_pin_diameter</source><translation>fehlt; ersatzweise genügt load_pin_diameter</translation></message>
<message><source>is needed, or else power and speed</source><translation>fehlt; ersatzweise genügen power und speed</translation></message>
<message><source>is needed, or else ratio</source><translation>fehlt; ersatzweise genügt ratio</translation></message>
<message><source>is needed, or else stage_teeth</source><translation>wird gebraucht, oder stage_teeth</translation></message>
<message><source>is needed, or else {} and counter_link_length</source><translation>fehlt; ersatzweise genügen {!s} und counter_link_length</translation></message>
<message><source>is needed: ANSI B17.1 has keys for shafts over 5/16 and up to 6 1/2 in</source><translation>fehlt: ANSI B17.1 hat Passfedern für Wellen über 5/16 bis 6 1/2 in</translation></message>
<message><source>is needed: over how many teeth was the span measured?</source><translation>fehlt: über wie viele Zähne wurde die Zahnweite gemessen?</translation></message>
<message><source>is needed: read it off the belt</source><translation>wird gebraucht: Es steht auf dem Riemen</translation></message>
<message><source>is needed: the cone's angle follows from it</source><translation>fehlt: der Kegelwinkel folgt daraus</translation></message>
<message><source>is needed: {} teeth are made for one mate</source><translation>fehlt: Zähne der Form {} gelten nur für ein Gegenrad</translation></message>
<message><source>is not a list of 1 to 100 numbers</source><translation>ist keine Liste von 1 bis 100 Zahlen</translation></message>
<message><source>is not a list of [x, y] pairs</source><translation>ist keine Liste von Paaren [x, y]</translation></message>
<message><source>is not a whole number of pitches of {} mm, up to {}</source><translation>ist keine ganze Zahl von Teilungen zu {} mm, bis {}</translation></message>
<message><source>is not less than all {} teeth</source><translation>ist nicht weniger als alle {} Zähne</translation></message>
<message><source>is over {} module; it is in mm, so 20 µm is 0.02</source><translation>ist über {} Modul; die Angabe ist in mm, 20 µm sind also 0.02</translation></message>
<message><source>is read as a stub tooth; for the fraction write {}</source><translation>wird als Stumpfzahn gelesen; für den Bruch schreiben Sie {}</translation></message>
<message><source>is read as {}</source><translation>wird als {} gelesen</translation></message>
<message><source>is read as {} mm; for a module of {} leave out the m</source><translation>wird als {} mm gelesen; für den Modul {} lassen Sie das m weg</translation></message>
<message><source>it applies to {}</source><translation>es gilt für {}</translation></message>
<message><source>it asks for a face over {} mm, the widest that suits these teeth</source><translation>es verlangt eine Breite über {} mm, die größte, die zu diesen Zähnen passt</translation></message>
<message><source>it may burst; make it smaller, or of balanced steel</source><translation>er kann bersten; machen Sie ihn kleiner oder aus gewuchtetem Stahl</translation></message>
<message><source>it must be somewhat over the throat's diameter of {} mm</source><translation>er muss etwas über dem Kehldurchmesser von {} mm liegen</translation></message>
<message><source>it must be under {} mm</source><translation>es muss unter {} mm bleiben</translation></message>
<message><source>it needs oil under pressure</source><translation>es braucht Drucköl</translation></message>
<message><source>it runs back once friction falls below {}</source><translation>es läuft zurück, sobald die Reibungszahl unter {} fällt</translation></message>
<message><source>it runs {} mm off a wheel's track</source><translation>der Lauf liegt {} mm neben der Spur eines Rades</translation></message>
<message><source>it takes none</source><translation>sie hat keine Einheit</translation></message>
<message><source>it will not last</source><translation>es wird nicht halten</translation></message>
<message><source>it will seize; make the wheel of bronze</source><translation>es wird fressen; machen Sie das Rad aus Bronze</translation></message>
<message><source>it would take a profile shift of {}</source><translation>dazu bräuchte es eine Profilverschiebung von {}</translation></message>
<message><source>its fillet is outside ISO 10300's range</source><translation>die Fußrundung liegt außerhalb des Bereichs von ISO 10300</translation></message>
<message><source>its fillet is outside ISO 6336-3's range</source><translation>die Fußrundung liegt außerhalb des Bereichs von ISO 6336-3</translation></message>
<message><source>its hub would be larger than the output's plate</source><translation>die Nabe wäre größer als die Scheibe des Abtriebs</translation></message>
<message><source>its normal misses the pitch circle</source><translation>ihre Normale verfehlt den Teilkreis</translation></message>
<message><source>its own mass takes its strength; use smaller pulleys</source><translation>seine eigene Masse zehrt seine Festigkeit auf; nehmen Sie kleinere Rollen</translation></message>
<message><source>its part has been deleted</source><translation>das zugehörige Teil wurde gelöscht</translation></message>
<message><source>its rim is too thin for ISO 6336-3, and may crack</source><translation>der Kranz ist zu dünn für ISO 6336-3 und kann reißen</translation></message>
<message><source>its roots would reach {} °C, which {} does not stand</source><translation>die Zahnfüße würden {} °C erreichen, was {} nicht verträgt</translation></message>
<message><source>its shoulder bears on the outer ring alone</source><translation>die Schulter stützt nur den Außenring</translation></message>
<message><source>kerf: a cut {} mm wide does not fit the gaps of {}. Use a finer one.</source><translation>kerf: ein {} mm breiter Schnitt passt nicht in die Lücken von {!s}. Nehmen Sie einen feineren.</translation></message>
<message><source>keyway</source><translation>Nut</translation></message>
<message><source>language: {} is not one of {}.</source><translation>language: {!s} ist keines von {!s}.</translation></message>
<message><source>leaf_thinning adds to it</source><translation>leaf_thinning kommt hinzu</translation></message>
<message><source>leave nothing round of the bore</source><translation>lassen nichts Rundes übrig von der Bohrung</translation></message>
<message><source>leaves a wall round its hole</source><translation>lässt eine Wand um das Loch stehen</translation></message>
<message><source>leaves no teeth to choose from</source><translation>lässt keine Zähnezahl zur Wahl</translation></message>
<message><source>left round the hub</source><translation>bleibt um die Nabe stehen</translation></message>
<message><source>level with where the belt leaves the other pulley</source><translation>auf der Höhe, in der der Riemen von der anderen Rolle abläuft</translation></message>
<message><source>levers</source><translation>Hebel</translation></message>
<message><source>linkages</source><translation>Geradführungen</translation></message>
<message><source>list takes no --{}</source><translation>list nimmt kein --{!s}</translation></message>
<message><source>loose on a pin</source><translation>lose auf einem Zapfen</translation></message>
<message><source>lost in the teeth</source><translation>Verlust in den Zähnen</translation></message>
<message><source>make them as a pair</source><translation>erzeugen Sie sie als Paar</translation></message>
<message><source>makers' drawings</source><translation>Zeichnungen der Hersteller</translation></message>
<message><source>material: {} is not one of {}.</source><translation>material: {!s} ist keines von {!s}.</translation></message>
<message><source>metal involute teeth with a duty</source><translation>metallene Evolventenzähne mit Belastung</translation></message>
<message><source>mid-stroke</source><translation>Hubmitte</translation></message>
<message><source>midway between its limits</source><translation>in der Mitte zwischen den Grenzen</translation></message>
<message><source>miss the bore</source><translation>verfehlen die Bohrung</translation></message>
<message><source>module {}</source><translation>Modul {}</translation></message>
<message><source>module {} has no attribute {}</source><translation>das Modul {!s} hat kein Attribut {!s}</translation></message>
<message><source>more than 6 for a steep ratio</source><translation>mehr als 6 bei großer Übersetzung</translation></message>
<message><source>name one member of this {}: {}</source><translation>nennen Sie ein Glied von {!s}: {!s}</translation></message>
<message><source>needs a driver and a driven gear for each of one to six stages</source><translation>braucht ein treibendes und ein getriebenes Rad für jede von ein bis sechs Stufen</translation></message>
<message><source>needs one for each of the {} stages</source><translation>braucht einen für jede der {} Stufen</translation></message>
<message><source>negative for the other hand</source><translation>negativ für die andere Gangrichtung</translation></message>
<message><source>neighboring teeth meet above the root</source><translation>benachbarte Zähne treffen sich über dem Zahngrund</translation></message>
<message><source>no involute is left between root and tip</source><translation>zwischen Fuß und Kopf bleibt keine Evolvente</translation></message>
<message><source>no mate exists at {}: {}</source><translation>bei {} gibt es keine Gegenflanke: {}</translation></message>
<message><source>no method here covers a face gear</source><translation>kein Verfahren hier deckt ein Kronrad ab</translation></message>
<message><source>no method here covers hyperboloids</source><translation>kein Verfahren hier deckt hyperbolische Räder ab</translation></message>
<message><source>no position of the pulleys leads the belt onto both</source><translation>keine Lage der Rollen führt den Riemen auf beide</translation></message>
<message><source>no power rating</source><translation>keine Nennleistung</translation></message>
<message><source>no preferred module and counts fit the sizes that are given</source><translation>kein Vorzugsmodul und keine Zähnezahlen passen zu den gegebenen Maßen</translation></message>
<message><source>no reason given</source><translation>ohne Angabe eines Grundes</translation></message>
<message><source>no shaft or duty is given</source><translation>weder Welle noch Belastung ist gegeben</translation></message>
<message><source>no spline holds this curve to {}</source><translation>kein Spline hält diese Kurve auf {} genau</translation></message>
<message><source>no spline holds this surface to {}</source><translation>kein Spline hält diese Fläche auf {} genau</translation></message>
<message><source>no standard size fits, so the module is {} as measured: {}. If its teeth are shifted, give the module too</source><translation>keine Normgröße passt, daher ist der Modul {} wie gemessen: {}. Sind die Zähne verschoben, geben Sie auch den Modul an</translation></message>
<message><source>no stock bearing suits shaft {}</source><translation>kein handelsübliches Lager passt zur Welle {}</translation></message>
<message><source>no stock belt is near this length: have one joined, or change the centers</source><translation>kein handelsüblicher Riemen kommt dieser Länge nahe: einen verbinden lassen oder den Achsabstand ändern</translation></message>
<message><source>no train of up to three stages can be made of these gears</source><translation>aus diesen Rädern lässt sich kein Räderwerk mit bis zu drei Stufen bilden</translation></message>
<message><source>no {} gives this counter link</source><translation>kein Wert von {} ergibt diesen Gegenlenker</translation></message>
<message><source>note: {}</source><translation>Hinweis: {}</translation></message>
<message><source>nothing to check</source><translation>nichts zu prüfen</translation></message>
<message><source>of all its parts</source><translation>aller Teile</translation></message>
<message><source>of both flanks</source><translation>beider Flanken</translation></message>
<message><source>of both flanks, with their Poisson's ratios</source><translation>beider Flanken, mit ihren Querzahlen</translation></message>
<message><source>of the blank</source><translation>des Rohlings</translation></message>
<message><source>of the driver</source><translation>des Antriebs</translation></message>
<message><source>of the driver, seen from +Z; the other way throws the belt off</source><translation>des Antriebs, von +Z gesehen; andersherum springt der Riemen ab</translation></message>
<message><source>of the fastest teeth</source><translation>der schnellsten Zähne</translation></message>
<message><source>of the generated mate</source><translation>des erzeugten Gegenrads</translation></message>
<message><source>of the mating eye, which the fork takes</source><translation>des Gegenauges, das die Gabel aufnimmt</translation></message>
<message><source>of the pins' envelope</source><translation>der Hüllkurve der Stecken</translation></message>
<message><source>of the rolling cone, on the back cone</source><translation>des Rollkegels, auf dem Ergänzungskegel</translation></message>
<message><source>of the smallest set found that meets the safeties</source><translation>des kleinsten gefundenen Satzes, der die Sicherheiten erreicht</translation></message>
<message><source>of the teeth</source><translation>der Zähne</translation></message>
<message><source>of this member's teeth</source><translation>der Zähne dieses Gliedes</translation></message>
<message><source>of those that are stocked</source><translation>unter den handelsüblichen</translation></message>
<message><source>on each shaft, away from the other</source><translation>auf jede Welle, von der anderen weg</translation></message>
<message><source>on each web</source><translation>an jeder Wange</translation></message>
<message><source>on the back cones and without a spiral's overlap</source><translation>auf den Ergänzungskegeln und ohne Sprungüberdeckung</translation></message>
<message><source>on the base cylinder</source><translation>auf dem Grundzylinder</translation></message>
<message><source>on the belt's path</source><translation>am Riemenlauf</translation></message>
<message><source>on the driver, at which the first safety falls to its least</source><translation>am Antrieb, bei dem die erste Sicherheit auf ihren Mindestwert fällt</translation></message>
<message><source>on the flank as it is drawn</source><translation>an der gezeichneten Flanke</translation></message>
<message><source>on the linkage as it is laid out</source><translation>an der ausgelegten Geradführung</translation></message>
<message><source>on the pitch circle</source><translation>auf dem Teilkreis</translation></message>
<message><source>on the pivot's projected area</source><translation>auf der projizierten Zapfenfläche</translation></message>
<message><source>on the running driver at the least tensions</source><translation>auf die laufende treibende Rolle bei den kleinsten Trumkräften</translation></message>
<message><source>on the smaller wheel</source><translation>am kleineren Rad</translation></message>
<message><source>on the standard centers</source><translation>beim Null-Achsabstand</translation></message>
<message><source>on the tight side</source><translation>im ziehenden Trum</translation></message>
<message><source>on the tight side, as the belt is set</source><translation>im ziehenden Trum, wie der Riemen gespannt ist</translation></message>
<message><source>one near each end</source><translation>eines nahe jedem Ende</translation></message>
<message><source>one of the two must be an external gear, and smaller than a ring</source><translation>eines von beiden muss außenverzahnt und kleiner als ein Hohlrad sein</translation></message>
<message><source>one stage reaches from {} to {} with this member held</source><translation>eine Stufe reicht mit diesem festen Glied von {} bis {}</translation></message>
<message><source>only an involute thread runs true with a plain helical wheel</source><translation>nur ein Evolventengewinde läuft richtig mit einem einfachen Schrägstirnrad</translation></message>
<message><source>only spur gears, ring gears and racks can be put in mesh</source><translation>nur Stirnräder, Hohlräder und Zahnstangen lassen sich in Eingriff bringen</translation></message>
<message><source>only {} teeth are in mesh, and under 6 may jump: {}</source><translation>nur {} Zähne sind im Eingriff, und unter 6 können überspringen: {}</translation></message>
<message><source>opposite hands</source><translation>entgegengesetzte Gangrichtung</translation></message>
<message><source>or</source><translation>oder</translation></message>
<message><source>or threaded rod, each with a nut and two washers</source><translation>oder Gewindestangen, je mit Mutter und zwei Scheiben</translation></message>
<message><source>outside it they are nearly pointed</source><translation>weiter außen sind sie fast spitz</translation></message>
<message><source>outwards, as the chain wears</source><translation>nach außen, wenn die Kette verschleißt</translation></message>
<message><source>outwards, to tighten the belt</source><translation>nach außen, um den Riemen zu spannen</translation></message>
<message><source>over the cheeks</source><translation>über die Wangen</translation></message>
<message><source>over the lips</source><translation>über die Ränder</translation></message>
<message><source>over the pillars</source><translation>über die Pfeiler</translation></message>
<message><source>over the tips</source><translation>über den Köpfen</translation></message>
<message><source>paper: {} is not one of {}.</source><translation>paper: {!s} ist keines von {!s}.</translation></message>
<message><source>past a half swing of 30° the error matters: here it is {} mm</source><translation>über einem halben Ausschlag von 30° fällt der Fehler ins Gewicht: hier beträgt er {} mm</translation></message>
<message><source>past the roots</source><translation>über den Zahngrund hinaus</translation></message>
<message><source>past the roots, for a rim of 1.5 tooth depths{}</source><translation>über den Zahngrund hinaus, für einen Kranz von 1.5 Zahnhöhen{}</translation></message>
<message><source>past which these pins undercut the lobes</source><translation>über der diese Bolzen die Kurve unterschneiden</translation></message>
<message><source>per inch of width</source><translation>je Zoll Breite</translation></message>
<message><source>pins = "single" or "double"</source><translation>pins = "single" oder "double"</translation></message>
<message><source>pins must take 0.1 to 0.7 of the pitch, backlash included</source><translation>Stecken müssen mit Flankenspiel 0.1 bis 0.7 der Teilung einnehmen</translation></message>
<message><source>plastic teeth with a duty</source><translation>Kunststoffzähne mit Belastung</translation></message>
<message><source>printed solid</source><translation>massiv gedruckt</translation></message>
<message><source>proprietary, so the groove is approximated from the belt's tooth</source><translation>herstellereigen, daher ist die Lücke aus dem Riemenzahn angenähert</translation></message>
<message><source>pulleys</source><translation>Rollen</translation></message>
<message><source>pulleys in one plane need no guides: use layout = "open"</source><translation>Rollen in einer Ebene brauchen keine Leitrollen: nehmen Sie layout = "open"</translation></message>
<message><source>radii left to the rule</source><translation>Halbmesser nach der Regel</translation></message>
<message><source>raised from 6 to give the pinion enough teeth</source><translation>von 6 erhöht, damit das Ritzel genug Zähne hat</translation></message>
<message><source>real teeth need play, and these have none: give a backlash of {} mm</source><translation>wirkliche Zähne brauchen Spiel, und diese haben keines: geben Sie ein Flankenspiel von {} mm an</translation></message>
<message><source>relieves the small pinion's undercut</source><translation>mindert den Unterschnitt des kleinen Ritzels</translation></message>
<message><source>right through</source><translation>ganz durch</translation></message>
<message><source>ring to carrier</source><translation>Hohlrad zu Steg</translation></message>
<message><source>rings, a rating, and every form but the involute</source><translation>Hohlräder, eine Nachrechnung und jede Verzahnung außer der Evolvente</translation></message>
<message><source>roots</source><translation>Zahngrund</translation></message>
<message><source>round an eye with that boss</source><translation>um ein Auge dieser Größe</translation></message>
<message><source>round its pins</source><translation>um seine Bolzen</translation></message>
<message><source>round the tilted ring and shaft</source><translation>um den geneigten Ring und die Welle</translation></message>
<message><source>rounded tips have no edge to chamfer</source><translation>gerundete Köpfe haben keine Kante zum Anfasen</translation></message>
<message><source>rounded tips take no relief</source><translation>gerundete Köpfe nehmen keine Rücknahme an</translation></message>
<message><source>runs</source><translation>läuft</translation></message>
<message><source>runs in a planet's bore</source><translation>läuft in der Bohrung eines Planeten</translation></message>
<message><source>says the same thing as {}; give only one</source><translation>sagt dasselbe wie {!s}; geben Sie nur eines an</translation></message>
<message><source>sections z to c</source><translation>die Profile Z bis C</translation></message>
<message><source>self locking</source><translation>selbsthemmend</translation></message>
<message><source>sets it under the belt</source><translation>setzt es unter den Riemen</translation></message>
<message><source>several stages</source><translation>mehrere Stufen</translation></message>
<message><source>shafts that do not meet</source><translation>Wellen, die sich nicht schneiden</translation></message>
<message><source>short of the base circle, where the involute ends</source><translation>vor dem Grundkreis, wo die Evolvente endet</translation></message>
<message><source>short of undercut, with room between them</source><translation>ohne Unterschnitt und mit Platz dazwischen</translation></message>
<message><source>short of where the teeth come to a point</source><translation>kurz bevor die Zähne spitz werden</translation></message>
<message><source>skew gears</source><translation>geschränkte Räder</translation></message>
<message><source>so few teeth leave no tips to measure</source><translation>so wenige Zähne lassen keine Köpfe zum Messen</translation></message>
<message><source>so much play leaves hardly any tooth</source><translation>so viel Spiel lässt kaum einen Zahn übrig</translation></message>
<message><source>so that shafts and keys meet their safeties</source><translation>damit Wellen und Passfedern ihre Sicherheiten erreichen</translation></message>
<message><source>so that the screw passes freely</source><translation>damit die Schraube frei durchgeht</translation></message>
<message><source>so that the shafts have room</source><translation>damit die Wellen Platz haben</translation></message>
<message><source>so that the shafts meet their safety</source><translation>damit die Wellen ihre Sicherheit erreichen</translation></message>
<message><source>soft steel against hard</source><translation>weicher Stahl gegen harten</translation></message>
<message><source>solids need CadQuery or FreeCAD, and CadQuery fails: {}</source><translation>Körper brauchen CadQuery oder FreeCAD, und CadQuery versagt: {!s}</translation></message>
<message><source>spur teeth</source><translation>Stirnradzähne</translation></message>
<message><source>square to the flanks</source><translation>senkrecht zu den Flanken</translation></message>
<message><source>stages in series have carriers, and their rings held</source><translation>Stufen hintereinander haben Stege und festgehaltene Hohlräder</translation></message>
<message><source>steel on bronze in an oil bath</source><translation>Stahl auf Bronze im Ölbad</translation></message>
<message><source>straight bevel or crown teeth</source><translation>gerade Kegel- oder Kronradzähne</translation></message>
<message><source>straight teeth</source><translation>gerade Zähne</translation></message>
<message><source>straight teeth of commercial quality</source><translation>gerade Zähne in Handelsgüte</translation></message>
<message><source>stroke {} across; departure up to ±{}, enlarged</source><translation>Hub {} quer; Abweichung bis ±{}, vergrößert</translation></message>
<message><source>such teeth would not run at this center distance</source><translation>solche Zähne würden bei diesem Achsabstand nicht laufen</translation></message>
<message><source>sun and ring have {} teeth, which {} planets do not divide</source><translation>Sonnen- und Hohlrad haben {} Zähne, die sich nicht durch {} Planeten teilen lassen</translation></message>
<message><source>sun to ring</source><translation>Sonnenrad zu Hohlrad</translation></message>
<message><source>sun, planet and ring would have {}, {} and {} teeth</source><translation>Sonnenrad, Planet und Hohlrad hätten {}, {} und {} Zähne</translation></message>
<message><source>take more teeth or longer centers</source><translation>mehr Zähne oder mehr Achsabstand nehmen</translation></message>
<message><source>takes the same belt_length at a ratio of {}</source><translation>nimmt dieselbe Riemenlänge bei einer Übersetzung von {}</translation></message>
<message><source>teeth</source><translation>Zähne</translation></message>
<message><source>teeth as they part</source><translation>Zähne beim Austritt</translation></message>
<message><source>teeth of nominal thickness</source><translation>Zähne mit Nenndicke</translation></message>
<message><source>teeth that are freely chosen</source><translation>frei gewählte Zähnezahlen</translation></message>
<message><source>teeth that are searched for</source><translation>gesuchte Zähnezahlen</translation></message>
<message><source>teeth that are sized from a shaft or a duty</source><translation>Zähne, die nach einer Welle oder Belastung bemessen werden</translation></message>
<message><source>teeth whose addendum can be given</source><translation>Zähne, deren Kopfhöhe sich angeben lässt</translation></message>
<message><source>ten years of one shift</source><translation>zehn Jahre in einer Schicht</translation></message>
<message><source>that is {} teeth, over the limit of {}</source><translation>das sind {} Zähne, mehr als die Grenze von {}</translation></message>
<message><source>that leaves {} leaves for {} teeth</source><translation>das ergibt {} Triebzähne zu {} Radzähnen</translation></message>
<message><source>that safety</source><translation>diese Sicherheit</translation></message>
<message><source>the 5 mm in the book's hub wall makes this small hub clumsy: {} mm on a {} mm shaft, where hub_wall = {} is in proportion</source><translation>die 5 mm in der Nabenwand des Buches machen diese kleine Nabe plump: {} mm auf einer Welle von {} mm, wo hub_wall = {} angemessen wäre</translation></message>
<message><source>the STEP writer failed</source><translation>das Schreiben der STEP-Datei ist gescheitert</translation></message>
<message><source>the anvils would miss the involutes</source><translation>die Messteller würden die Evolventen verfehlen</translation></message>
<message><source>the arms are weaker than the rule asks</source><translation>die Schenkel sind schwächer, als die Regel verlangt</translation></message>
<message><source>the arms need a collar</source><translation>die Arme brauchen einen Bund</translation></message>
<message><source>the axle is no longer than its boss, {} mm</source><translation>die Achse ist nicht länger als ihr Auge von {} mm</translation></message>
<message><source>the axle is thinner than the rule asks, as the pivot's boss is too small</source><translation>die Achse ist dünner, als die Regel verlangt, da das Drehauge zu klein ist</translation></message>
<message><source>the axle must be between its journals' {} and its boss's {} mm</source><translation>die Achse muss zwischen den {} mm ihrer Zapfen und den {} mm ihres Auges liegen</translation></message>
<message><source>the backlash of {} mm is below the {} mm that this process needs</source><translation>das Flankenspiel von {} mm liegt unter den {} mm, die dieses Verfahren braucht</translation></message>
<message><source>the beam would swing more than 60° each way</source><translation>der Balancier würde mehr als 60° nach jeder Seite ausschlagen</translation></message>
<message><source>the bearing is wider than the disc</source><translation>das Lager ist breiter als die Scheibe</translation></message>
<message><source>the bearing stands out by {} mm</source><translation>das Lager steht um {} mm vor</translation></message>
<message><source>the bearing's seat</source><translation>der Lagersitz</translation></message>
<message><source>the bearings have no shoulders in these plates: press or glue them in</source><translation>die Lager haben in diesen Platinen keine Schultern: einpressen oder einkleben</translation></message>
<message><source>the bearings last only {} hours</source><translation>die Lager halten nur {} Stunden</translation></message>
<message><source>the belt is narrower than the rule's {} mm</source><translation>der Riemen ist schmaler als die {} mm der Regel</translation></message>
<message><source>the belt is stressed to {} MPa, and leather works at {} to {} MPa: make it wider or thicker</source><translation>der Riemen wird mit {} MPa beansprucht, Leder arbeitet aber bei {} bis {} MPa: machen Sie ihn breiter oder dicker</translation></message>
<message><source>the belt is tight enough without a roller</source><translation>der Riemen ist ohne Spannrolle straff genug</translation></message>
<message><source>the belt is too thick for its width or the smaller pulley</source><translation>der Riemen ist zu dick für seine Breite oder die kleinere Rolle</translation></message>
<message><source>the belt is too wide to cross between these pulleys</source><translation>der Riemen ist zu breit, um sich zwischen diesen Rollen zu kreuzen</translation></message>
<message><source>the belt may climb a flange of less than {} mm</source><translation>der Riemen kann an einer Bordscheibe unter {} mm auflaufen</translation></message>
<message><source>the belt runs</source><translation>der Riemen läuft</translation></message>
<message><source>the belt runs onto a pulley {} mm off its mid-plane</source><translation>der Riemen läuft {} mm neben der Mittelebene auf eine Rolle auf</translation></message>
<message><source>the belt slips at {} of the pull</source><translation>der Riemen rutscht bei {} der Nutzkraft</translation></message>
<message><source>the belt will slip: it needs a tension of {} N</source><translation>der Riemen wird rutschen: er braucht eine Spannkraft von {} N</translation></message>
<message><source>the belt would have over {} teeth</source><translation>der Riemen hätte mehr als {} Zähne</translation></message>
<message><source>the belt would rub on the {}</source><translation>der Riemen würde streifen an: {}</translation></message>
<message><source>the belt's teeth are squeezed by {} mm in these grooves</source><translation>die Riemenzähne werden in diesen Lücken um {} mm gequetscht</translation></message>
<message><source>the belt's thickness makes the ratio {}, not {}</source><translation>die Riemendicke macht die Übersetzung zu {} statt {}</translation></message>
<message><source>the blank's largest</source><translation>der größte des Rohlings</translation></message>
<message><source>the book has 2 to 3</source><translation>das Buch hat 2 bis 3</translation></message>
<message><source>the book has 6 to 7</source><translation>das Buch hat 6 bis 7</translation></message>
<message><source>the book has no figure for a {} belt on {}; give friction instead</source><translation>das Buch hat keinen Wert für den Riemenzustand {} auf {}; geben Sie friction an</translation></message>
<message><source>the book's key, {} mm wide, does not fit the bore of {} mm; it is narrowed to a third of the bore</source><translation>der {} mm breite Keil des Buches passt nicht in die Bohrung von {} mm; er wird auf ein Drittel der Bohrung verschmälert</translation></message>
<message><source>the bore of {} mm is below the shaft's {} mm</source><translation>die Bohrung von {} mm ist kleiner als die Welle von {} mm</translation></message>
<message><source>the bore would run into the pins</source><translation>die Bohrung würde in die Bolzen laufen</translation></message>
<message><source>the boss is narrower than its arm's {} mm</source><translation>das Auge ist schmaler als sein Schenkel von {} mm</translation></message>
<message><source>the boss leaves no wall around {} mm</source><translation>das Auge lässt um {} mm keine Wand</translation></message>
<message><source>the boss must be {} mm long to stand proud of arm and fillets</source><translation>das Auge muss {} mm lang sein, um über Schenkel und Ausrundungen vorzustehen</translation></message>
<message><source>the carrier's pins need holes in the planets</source><translation>die Stegbolzen brauchen Löcher in den Planeten</translation></message>
<message><source>the chain runs</source><translation>die Kette läuft</translation></message>
<message><source>the chain would have over {} links</source><translation>die Kette hätte mehr als {} Glieder</translation></message>
<message><source>the chain would ride up the teeth</source><translation>die Kette würde an den Zähnen aufsteigen</translation></message>
<message><source>the chain's plates barely clear a hub of more than {} mm</source><translation>die Laschen der Kette gehen an einer Nabe über {} mm nur knapp vorbei</translation></message>
<message><source>the chain's plates leave no room for a hub</source><translation>die Laschen der Kette lassen keinen Platz für eine Nabe</translation></message>
<message><source>the chain's plates would ride on a hub of more than {} mm</source><translation>die Laschen der Kette würden auf einer Nabe über {} mm aufliegen</translation></message>
<message><source>the circle that rolls</source><translation>der Kreis, der abwälzt</translation></message>
<message><source>the coarsest, as they are not cut</source><translation>die gröbste, da sie nicht geschnitten werden</translation></message>
<message><source>the contact ratio is {}, under {}: {}</source><translation>die Überdeckung ist {}, unter {}: {}</translation></message>
<message><source>the cord is more than a third of the radius</source><translation>die Schnur ist dicker als ein Drittel des Halbmessers</translation></message>
<message><source>the corners are cut to the bore of {} mm, so a sharp {} shaft will not enter: give only one of the two sizes for that</source><translation>die Ecken sind auf die Bohrung von {} mm gekürzt, eine scharfkantige Welle ({}) passt also nicht hinein: geben Sie dafür nur eines der beiden Maße an</translation></message>
<message><source>the count {} that best keeps the ratio</source><translation>die Zahl {}, die die Übersetzung am besten hält</translation></message>
<message><source>the counts near {} on the smaller gear that meet the ratio and assemble</source><translation>die Zähnezahlen nahe {} am kleineren Rad, die die Übersetzung treffen und sich montieren lassen</translation></message>
<message><source>the cross pin</source><translation>der Querstift</translation></message>
<message><source>the crown is more than a quarter of the face or the radius</source><translation>die Wölbung ist höher als ein Viertel der Breite oder des Halbmessers</translation></message>
<message><source>the crowning is over three times the {} mm that the grade needs: the teeth will bear only in the middle, and carry less than the sheet says</source><translation>die Balligkeit ist über dreimal so groß wie die {} mm, die die Qualität braucht: die Zähne tragen nur in der Mitte und weniger, als das Blatt sagt</translation></message>
<message><source>the cutter comes to a point before it reaches the root</source><translation>das Werkzeug wird spitz, bevor es den Zahngrund erreicht</translation></message>
<message><source>the cutter's tip has room for a radius of only {} module</source><translation>der Werkzeugkopf hat nur Platz für einen Halbmesser von {} Modul</translation></message>
<message><source>the disc has no room for the output pins between its bearing and its lobes</source><translation>die Scheibe hat zwischen Lager und Kurve keinen Platz für die Abtriebsbolzen</translation></message>
<message><source>the disc loses the ring's pins</source><translation>die Scheibe verliert die Bolzen des Rings</translation></message>
<message><source>the disc runs {} mm into the ring's pins</source><translation>die Scheibe läuft {} mm in die Bolzen des Rings</translation></message>
<message><source>the drive will knock</source><translation>der Trieb wird schlagen</translation></message>
<message><source>the driver's</source><translation>die des Antriebs</translation></message>
<message><source>the duty calls for a shaft of {} mm, outside 0.1 to 2000 mm</source><translation>die Belastung verlangt eine Welle von {} mm, außerhalb von 0.1 bis 2000 mm</translation></message>
<message><source>the eccentric needs a shaft</source><translation>der Exzenter braucht eine Welle</translation></message>
<message><source>the eccentric would break out of a bearing's bore under {} mm</source><translation>der Exzenter würde aus einer Lagerbohrung unter {} mm ausbrechen</translation></message>
<message><source>the ellipse and the oval</source><translation>die Ellipse und den Korbbogen</translation></message>
<message><source>the even number nearest to the centers</source><translation>die gerade Zahl, die dem Achsabstand am nächsten kommt</translation></message>
<message><source>the face cone leaves the toe no tooth</source><translation>der Kopfkegel lässt am inneren Ende keinen Zahn</translation></message>
<message><source>the face is over 0.4 of the cone distance, so the teeth are very small at the toe</source><translation>die Breite ist über 0.4 der Teilkegellänge, die Zähne sind innen also sehr klein</translation></message>
<message><source>the face is over 0.6 of the cone distance</source><translation>die Breite ist über 0.6 der Teilkegellänge</translation></message>
<message><source>the face is too narrow to take it</source><translation>die Breite ist zum Messen zu schmal</translation></message>
<message><source>the face is wider than the worm</source><translation>das Rad ist breiter als die Schnecke</translation></message>
<message><source>the face's arc does not reach the tip</source><translation>der Bogen der Kopfflanke erreicht den Kopf nicht</translation></message>
<message><source>the fewest teeth that come nearest</source><translation>die wenigsten Zähne, die am nächsten kommen</translation></message>
<message><source>the file was cut short; is the disk full?</source><translation>die Datei ist unvollständig; ist die Platte voll?</translation></message>
<message><source>the fillets do not fit beside the web</source><translation>die Ausrundungen haben neben der Scheibe keinen Platz</translation></message>
<message><source>the fillets run off the face</source><translation>die Ausrundungen laufen über die Breite hinaus</translation></message>
<message><source>the flange</source><translation>die Bordscheibe</translation></message>
<message><source>the flank must rise past the pitch circle and stay within 3 modules of it; its radius is {} mm, and the tooth is centered on +X</source><translation>die Flanke muss über den Teilkreis steigen und innerhalb von 3 Moduln um ihn bleiben; sein Halbmesser ist {} mm, und der Zahn liegt mittig auf +X</translation></message>
<message><source>the flank stops rising at {}</source><translation>die Flanke steigt ab {} nicht mehr</translation></message>
<message><source>the flanks never meet</source><translation>die Flanken berühren sich nie</translation></message>
<message><source>the flanks' wear</source><translation>der Verschleiß der Flanken</translation></message>
<message><source>the fork has no room on its arm</source><translation>die Gabel hat auf ihrem Schenkel keinen Platz</translation></message>
<message><source>the fork's slot would cut into the other arm</source><translation>der Schlitz der Gabel würde in den anderen Schenkel schneiden</translation></message>
<message><source>the frame has lost its set or its assembly</source><translation>das Gestell hat seinen Satz oder seine Baugruppe verloren</translation></message>
<message><source>the gaps leave no teeth</source><translation>die Lücken lassen keine Zähne übrig</translation></message>
<message><source>the groove is {} mm wide</source><translation>die Rille ist {} mm breit</translation></message>
<message><source>the grooves leave no tips between them</source><translation>die Lücken lassen zwischen sich keine Köpfe stehen</translation></message>
<message><source>the grooves would break through the rim's edges</source><translation>die Rillen würden durch die Ränder des Kranzes brechen</translation></message>
<message><source>the guided point's, from its line</source><translation>die des geführten Punktes von seiner Geraden</translation></message>
<message><source>the helices would be {}° and {}°, and the limit is {}°</source><translation>die Schrägungswinkel wären {}° und {}°, die Grenze ist {}°</translation></message>
<message><source>the hole breaks through the boss</source><translation>die Bohrung bricht durch das Auge</translation></message>
<message><source>the hollow of the tips</source><translation>die Kehlung der Köpfe</translation></message>
<message><source>the hub leaves no room for a sector</source><translation>die Nabe lässt keinen Platz für ein Segment</translation></message>
<message><source>the hub must be {} mm long to stand proud of the web</source><translation>die Nabe muss {} mm lang sein, um über die Wange vorzustehen</translation></message>
<message><source>the hub's wall</source><translation>die Nabenwand</translation></message>
<message><source>the hub's wall is {} mm, more than was given, as {}</source><translation>die Nabenwand ist {} mm dick, mehr als angegeben, denn {}</translation></message>
<message><source>the hubs of the {} and the {} overlap by {} mm</source><translation>die Naben von {} und {} überschneiden sich um {} mm</translation></message>
<message><source>the involute</source><translation>die Evolvente</translation></message>
<message><source>the involutes end at {} mm</source><translation>die Evolventen enden bei {} mm</translation></message>
<message><source>the kernel made {} solids where one was due</source><translation>der CAD-Kern hat {} Körper statt eines erzeugt</translation></message>
<message><source>the keyway breaks through the hub</source><translation>die Nut bricht durch die Nabe</translation></message>
<message><source>the keyway is for a flat key: a square one's, {} mm deep, would break through</source><translation>die Nut ist für eine flache Passfeder: die einer quadratischen, {} mm tief, würde durchbrechen</translation></message>
<message><source>the largest preferred module up to 3 % over rule_module</source><translation>der größte Vorzugsmodul bis 3 % über rule_module</translation></message>
<message><source>the largest thread that the hub's wall and the key allow</source><translation>das größte Gewinde, das Nabenwand und Passfeder zulassen</translation></message>
<message><source>the least in that stage</source><translation>die kleinste in dieser Stufe</translation></message>
<message><source>the least safety</source><translation>die Mindestsicherheit</translation></message>
<message><source>the least that is assumed</source><translation>der kleinste angenommene Wert</translation></message>
<message><source>the least that is no weaker</source><translation>der kleinste Wert, der nicht schwächer ist</translation></message>
<message><source>the least that lets a tooth pass without touching</source><translation>das kleinste, mit dem ein Zahn ohne Berührung durchläuft</translation></message>
<message><source>the leaves are {} mm thinner than the rule's, or they would bind</source><translation>die Triebzähne sind {} mm dünner als nach der Regel, sonst würden sie klemmen</translation></message>
<message><source>the link must lie between the inner link and the beam's end</source><translation>der Lenker muss zwischen dem inneren Lenker und dem Ende des Balanciers liegen</translation></message>
<message><source>the links lock before the swing is done</source><translation>die Lenker sperren, bevor der Ausschlag zu Ende ist</translation></message>
<message><source>the lips must reach the cord's sides, and at most two cords over its center</source><translation>die Ränder müssen die Seiten der Schnur erreichen und höchstens zwei Schnurdicken über ihrer Mitte liegen</translation></message>
<message><source>the lobes would loop from {} mm on</source><translation>die Kurve würde ab {} mm Schleifen bilden</translation></message>
<message><source>the lost {} comes to {} teeth, and {} mm on the tips would make it {} to {}: confirm the count from the train's ratio</source><translation>das verlorene Teil ({}) kommt auf {} Zähne, und {} mm an den Köpfen ergäben {} bis {}: prüfen Sie die Zahl an der Übersetzung des Werks</translation></message>
<message><source>the major radius must be the longer</source><translation>die große Halbachse muss die längere sein</translation></message>
<message><source>the mate's envelope folds or ends short of the wheel's tips, so there is no whole flank</source><translation>die Hüllfläche des Gegenrads faltet sich oder endet vor den Köpfen des Rades, es gibt also keine ganze Flanke</translation></message>
<message><source>the mate's flank would double back</source><translation>die Gegenflanke würde umkehren</translation></message>
<message><source>the mate's tips would cut {} mm into the {}'s {}</source><translation>die Köpfe des Gegenrads würden {} mm tief einschneiden ({}: {})</translation></message>
<message><source>the mean cone distance</source><translation>die mittlere Teilkegellänge</translation></message>
<message><source>the mesh</source><translation>der Eingriff</translation></message>
<message><source>the methods do not cover {}</source><translation>die Verfahren gelten nicht für {}</translation></message>
<message><source>the most</source><translation>der Höchstwert</translation></message>
<message><source>the most compact that clears the shafts</source><translation>der kompakteste, der an den Wellen vorbeigeht</translation></message>
<message><source>the most on one pin, without play</source><translation>die größte auf einem Bolzen, ohne Spiel</translation></message>
<message><source>the most that clears the chain's plates</source><translation>der größte, an dem die Laschen der Kette vorbeigehen</translation></message>
<message><source>the most that is usual</source><translation>der übliche Höchstwert</translation></message>
<message><source>the motion is uneven</source><translation>die Bewegung ist ungleichförmig</translation></message>
<message><source>the motor's shaft must be over {} mm long to hold the first gear</source><translation>die Motorwelle muss über {} mm lang sein, um das erste Rad zu halten</translation></message>
<message><source>the name is empty.</source><translation>der Name ist leer.</translation></message>
<message><source>the name {} is taken. Rename one.</source><translation>der Name {!s} ist vergeben. Benennen Sie eines um.</translation></message>
<message><source>the nearest that these gears reach is {} to 1</source><translation>diese Räder erreichen bestenfalls {} zu 1</translation></message>
<message><source>the nearest there is</source><translation>die nächste, die es gibt</translation></message>
<message><source>the nearest to the centers</source><translation>dem Achsabstand am nächsten</translation></message>
<message><source>the nearest to the ratio</source><translation>der Übersetzung am nächsten</translation></message>
<message><source>the nearest wheels make the ratio {}, not {}</source><translation>die nächstliegenden Räder ergeben die Übersetzung {} statt {}</translation></message>
<message><source>the next stock size for shaft and belt</source><translation>die nächste handelsübliche Größe für Welle und Riemen</translation></message>
<message><source>the next that a bearing fits</source><translation>der nächste, auf den ein Lager passt</translation></message>
<message><source>the nut's trap would break into the teeth or the rim</source><translation>die Muttertasche würde in die Zähne oder den Kranz brechen</translation></message>
<message><source>the nut's trap would break out of a hub of {} mm</source><translation>die Muttertasche würde aus einer Nabe von {} mm ausbrechen</translation></message>
<message><source>the output pins bind by {} mm</source><translation>die Abtriebsbolzen klemmen um {} mm</translation></message>
<message><source>the parabola</source><translation>die Parabel</translation></message>
<message><source>the parallel bar must join the link below the crosshead</source><translation>die Parallelstange muss unter dem Kreuzkopf am Verbindungsstück angreifen</translation></message>
<message><source>the parallel links would touch</source><translation>die parallelen Lenker würden sich berühren</translation></message>
<message><source>the pin that it runs on</source><translation>der Bolzen, auf dem sie läuft</translation></message>
<message><source>the pin would not seat on the involutes</source><translation>die Messrolle würde nicht auf den Evolventen aufliegen</translation></message>
<message><source>the pin's boss would run into the hub</source><translation>das Zapfenauge würde in die Nabe laufen</translation></message>
<message><source>the pin's hole would run into the set screw's</source><translation>die Stiftbohrung würde in die der Stellschraube laufen</translation></message>
<message><source>the pinion has no room for a bore: make it in one piece with its shaft</source><translation>das Ritzel hat keinen Platz für eine Bohrung: in einem Stück mit der Welle fertigen</translation></message>
<message><source>the pins are too thin to reach the ring's wall past the lobes</source><translation>die Bolzen sind zu dünn, um an der Kurve vorbei die Wand des Rings zu erreichen</translation></message>
<message><source>the pins stand only {} mm apart</source><translation>die Bolzen stehen nur {} mm auseinander</translation></message>
<message><source>the pins' envelope does not reach the tip</source><translation>die Hüllkurve der Stecken erreicht den Kopf nicht</translation></message>
<message><source>the pitch diameter by the rule</source><translation>der Teilkreisdurchmesser nach der Regel</translation></message>
<message><source>the pitch less two teeth</source><translation>die Teilung weniger zwei Zahndicken</translation></message>
<message><source>the pitting of {}</source><translation>die Grübchenbildung von {}</translation></message>
<message><source>the pivots bear {} MPa, and wear fast over 5 MPa</source><translation>die Zapfen tragen {} MPa und verschleißen über 5 MPa schnell</translation></message>
<message><source>the plate has no holes to fasten this motor: only those of NEMA 17 and 23 are known</source><translation>die Platine hat keine Löcher für diesen Motor: Bekannt sind nur die von NEMA 17 und 23</translation></message>
<message><source>the plate is weaker at the pivot than the rule's eye of {} mm</source><translation>das Blech ist am Drehpunkt schwächer als das Auge der Regel von {} mm</translation></message>
<message><source>the plate leaves no wall around {} mm</source><translation>das Blech lässt um {} mm keine Wand</translation></message>
<message><source>the plate's outline does not close</source><translation>der Umriss des Blechs schließt sich nicht</translation></message>
<message><source>the plates must be higher than the rollers, and lower than the pitch</source><translation>die Laschen müssen höher als die Rollen und niedriger als die Teilung sein</translation></message>
<message><source>the play is large beside these lobes: the drive will be slack, and may skip</source><translation>das Spiel ist groß für diese Nocken: das Getriebe wird lose sein und kann überspringen</translation></message>
<message><source>the preferred one that best meets ratio and distance</source><translation>der Vorzugswert, der Übersetzung und Abstand am besten trifft</translation></message>
<message><source>the pull alone stresses the cord to {} MPa, and leather works at {} to {} MPa: use a thicker cord or a larger pulley</source><translation>schon die Nutzkraft beansprucht die Schnur mit {} MPa, Leder arbeitet aber bei {} bis {} MPa: nehmen Sie eine dickere Schnur oder eine größere Rolle</translation></message>
<message><source>the pull of {} N is over a seventh of the chain's breaking load: take a heavier chain, more rows or more teeth</source><translation>die Zugkraft von {} N übersteigt ein Siebtel der Bruchkraft: eine schwerere Kette, mehr Reihen oder mehr Zähne nehmen</translation></message>
<message><source>the pull of {} N is over the {} N that this belt is allowed: take a wider belt, a coarser profile or larger pulleys</source><translation>die Umfangskraft von {} N übersteigt die für diesen Riemen zulässigen {} N: einen breiteren Riemen, ein gröberes Profil oder größere Scheiben nehmen</translation></message>
<message><source>the pulley is too narrow to hold the joint</source><translation>die Rolle ist zu schmal für das Gelenk</translation></message>
<message><source>the pulleys leave no room for the guides</source><translation>die Rollen lassen keinen Platz für die Leitrollen</translation></message>
<message><source>the pulleys would touch</source><translation>die Rollen würden sich berühren</translation></message>
<message><source>the recess runs {}</source><translation>die Senkung läuft {}</translation></message>
<message><source>the relief must run over {} to {} mm of the involute</source><translation>die Rücknahme muss über {} bis {} mm der Evolvente gehen</translation></message>
<message><source>the rim is thin: {} mm over the bore, below {} mm</source><translation>der Kranz ist dünn: {} mm über der Bohrung, unter {} mm</translation></message>
<message><source>the rim is thin: {} mm, below {} mm</source><translation>der Kranz ist dünn: {} mm, unter {} mm</translation></message>
<message><source>the rim runs</source><translation>der Kranz läuft</translation></message>
<message><source>the ring does not fit round sun and planets</source><translation>das Hohlrad passt nicht um Sonnenrad und Planeten</translation></message>
<message><source>the roller does it all</source><translation>die Spannrolle leistet alles</translation></message>
<message><source>the rolling circle cannot reach the tooth's depth</source><translation>der Rollkreis erreicht die Zahnhöhe nicht</translation></message>
<message><source>the rolling cone cannot reach the tooth's depth</source><translation>der Rollkegel erreicht die Zahnhöhe nicht</translation></message>
<message><source>the root has no room for this fillet</source><translation>der Zahngrund hat keinen Platz für diese Ausrundung</translation></message>
<message><source>the root leaves no involute below the tip</source><translation>der Fuß lässt unter dem Kopf keine Evolvente</translation></message>
<message><source>the roots lie {} mm below the pitch line</source><translation>der Zahngrund liegt {} mm unter der Teillinie</translation></message>
<message><source>the roots reach {} mm</source><translation>der Zahngrund reicht bis {} mm</translation></message>
<message><source>the rows leave no room for the plates between them</source><translation>die Reihen lassen keinen Platz für die Laschen dazwischen</translation></message>
<message><source>the rule gives {} teeth, outside {}</source><translation>die Regel ergibt {} Zähne, außerhalb von {}</translation></message>
<message><source>the same hand</source><translation>die gleiche Gangrichtung</translation></message>
<message><source>the scale is below 0</source><translation>der Maßstab ist kleiner als 0</translation></message>
<message><source>the selection holds no part of this workbench</source><translation>die Auswahl enthält kein Teil dieses Arbeitsbereichs</translation></message>
<message><source>the set screw's thread will not hold: {} needs {} mm of wall, and has {} mm</source><translation>das Gewinde der Stellschraube wird nicht halten: {!s} braucht {} mm Wand und hat {} mm</translation></message>
<message><source>the set that this member belongs to has been deleted</source><translation>der Satz dieses Gliedes wurde gelöscht</translation></message>
<message><source>the set will knock, as {}</source><translation>der Satz wird schlagen, denn {}</translation></message>
<message><source>the set would not run, as {}</source><translation>der Satz würde nicht laufen, denn {}</translation></message>
<message><source>the shaft is thicker than the root's {} mm</source><translation>die Welle ist dicker als der Fußkreis von {} mm</translation></message>
<message><source>the shaft of {} mm is below the {} mm that the duty needs</source><translation>die Welle von {} mm liegt unter den {} mm, die die Belastung verlangt</translation></message>
<message><source>the shafts are closer than {} mm, so the belt's edges will wear</source><translation>die Wellen stehen näher als {} mm, die Riemenkanten werden also verschleißen</translation></message>
<message><source>the shafts are sized by strength, {}</source><translation>die Wellen sind nach Festigkeit bemessen, {}</translation></message>
<message><source>the shafts are sized for steel at {} MPa, {}</source><translation>die Wellen sind für Stahl mit {} MPa bemessen, {}</translation></message>
<message><source>the shafts are too close for the belt to turn</source><translation>die Wellen stehen zu nah, als dass sich der Riemen drehen könnte</translation></message>
<message><source>the shafts stand so close that their holes in a plate would run into each other</source><translation>die Wellen stehen so eng, dass ihre Löcher in einer Platine ineinanderlaufen würden</translation></message>
<message><source>the sheet has no {}</source><translation>das Blatt hat kein {!s}</translation></message>
<message><source>the shifts together leave the teeth no distance at which they mesh</source><translation>beide Verschiebungen zusammen lassen keinen Abstand, bei dem die Zähne kämmen</translation></message>
<message><source>the smallest that fits, if any does</source><translation>das kleinste, das passt, falls eines passt</translation></message>
<message><source>the solid's volume in {}, at {}</source><translation>das Volumen des Körpers in {}, bei {}</translation></message>
<message><source>the stock belt nearest to the centers</source><translation>der handelsübliche Riemen, der dem Achsabstand am nächsten kommt</translation></message>
<message><source>the strength of {} is only a stand-in: test a part, or give yours</source><translation>die Festigkeit von {} ist nur ein Ersatzwert: erproben Sie ein Teil oder geben Sie Ihren Wert an</translation></message>
<message><source>the sun's, against the carrier</source><translation>die des Sonnenrades gegen den Steg</translation></message>
<message><source>the teeth are too pointed to cut any clearance in their mate</source><translation>die Zähne sind zu spitz, um im Gegenrad ein Kopfspiel zu schneiden</translation></message>
<message><source>the teeth are undercut; a profile shift of {} avoids that</source><translation>die Zähne sind unterschnitten; eine Profilverschiebung von {} vermeidet das</translation></message>
<message><source>the teeth are undercut; depth = "gleason" or a profile shift lessens that</source><translation>die Zähne sind unterschnitten; depth = "gleason" oder eine Profilverschiebung mindert das</translation></message>
<message><source>the teeth are undercut; more teeth or a larger pressure angle avoids that</source><translation>die Zähne sind unterschnitten; mehr Zähne oder ein größerer Eingriffswinkel vermeiden das</translation></message>
<message><source>the teeth are usable only between diameters of {} mm (undercut) and {} mm (pointed)</source><translation>die Zähne sind nur zwischen den Durchmessern {} mm (Unterschnitt) und {} mm (spitz) brauchbar</translation></message>
<message><source>the teeth are weak for the duty: the rule asks for a face of {} mm</source><translation>die Zähne sind schwach für die Belastung: die Regel verlangt eine Breite von {} mm</translation></message>
<message><source>the teeth do not fit between plates that are {} mm apart</source><translation>die Zähne passen nicht zwischen Laschen mit {} mm Abstand</translation></message>
<message><source>the teeth interfere by {} mm</source><translation>die Zähne durchdringen sich um {} mm</translation></message>
<message><source>the teeth lose each other</source><translation>die Zähne verlieren den Eingriff</translation></message>
<message><source>the teeth make {} kW of heat, bearings and seals add to that, and a plain housing sheds {} kW: cool it, use more starts, or run it in short spells</source><translation>die Zähne erzeugen {} kW Wärme, Lager und Dichtungen kommen hinzu, und ein glattes Gehäuse führt {} kW ab: kühlen Sie, nehmen Sie mehr Gänge oder lassen Sie es nur kurz laufen</translation></message>
<message><source>the teeth meet at {} of their natural frequency, and will ring</source><translation>die Zähne greifen bei {} ihrer Eigenfrequenz ein und werden schwingen</translation></message>
<message><source>the teeth slide</source><translation>die Zähne gleiten</translation></message>
<message><source>the teeth would wind over {} turns</source><translation>die Zähne würden sich über mehr als {} Umgänge winden</translation></message>
<message><source>the teeth's arc does not span the face</source><translation>der Bogen der Zähne überspannt die Breite nicht</translation></message>
<message><source>the tension that presses, over that needed</source><translation>die anpressende Spannkraft im Verhältnis zur nötigen</translation></message>
<message><source>the thread is under two pitches long</source><translation>das Gewinde ist kürzer als zwei Teilungen</translation></message>
<message><source>the thread leaves the worm no core</source><translation>das Gewinde lässt der Schnecke keinen Kern</translation></message>
<message><source>the thread would wind over {} turns</source><translation>das Gewinde hätte mehr als {} Umgänge</translation></message>
<message><source>the three cycloids</source><translation>die drei Zykloiden</translation></message>
<message><source>the throat runs out at the face's ends</source><translation>die Kehle läuft an den Stirnflächen aus</translation></message>
<message><source>the tip is too narrow for this rounding</source><translation>der Kopf ist zu schmal für diese Rundung</translation></message>
<message><source>the tips are nearly pointed: {} mm wide</source><translation>die Köpfe sind fast spitz: {} mm breit</translation></message>
<message><source>the tips are trimmed by {} mm, or they would foul its mate's roots</source><translation>die Köpfe sind um {} mm gekürzt, sonst stießen sie an die Füße des Gegenrads</translation></message>
<message><source>the tips in the middle of the face</source><translation>die Köpfe in der Mitte der Breite</translation></message>
<message><source>the tips must reach {} mm, and come to a point past {} mm</source><translation>die Köpfe müssen {} mm erreichen und werden über {} mm spitz</translation></message>
<message><source>the tips' length along the axis</source><translation>die Länge der Köpfe längs der Achse</translation></message>
<message><source>the tooth comes to a point below its tip</source><translation>der Zahn wird unterhalb seines Kopfes spitz</translation></message>
<message><source>the tooth spaces close above so deep a root</source><translation>die Zahnlücken schließen sich über einem so tiefen Grund</translation></message>
<message><source>the tooth spaces close above their roots</source><translation>die Zahnlücken schließen sich über ihrem Grund</translation></message>
<message><source>the tooth spaces reach the gear's axis</source><translation>die Zahnlücken erreichen die Radachse</translation></message>
<message><source>the tooth spaces reach the wheel's center</source><translation>die Zahnlücken erreichen die Radmitte</translation></message>
<message><source>the two cones would touch</source><translation>die beiden Stufenrollen würden sich berühren</translation></message>
<message><source>the two faces would foul; the rolling radii together must stay within the center distance</source><translation>die beiden Kopfflanken würden anstoßen; die Rollkreishalbmesser müssen zusammen im Achsabstand bleiben</translation></message>
<message><source>the undercut cuts right through the tooth</source><translation>der Unterschnitt schneidet den Zahn ganz durch</translation></message>
<message><source>the unshifted set would not run, so it has {}{}</source><translation>der unverschobene Satz würde nicht laufen, daher hat er {}{}</translation></message>
<message><source>the wall over the bore</source><translation>die Wand über der Bohrung</translation></message>
<message><source>the wall round an output hole</source><translation>die Wand um ein Abtriebsloch</translation></message>
<message><source>the wall round the bearing</source><translation>die Wand um das Lager</translation></message>
<message><source>the wall round the hole</source><translation>die Wand um die Bohrung</translation></message>
<message><source>the wall round the recess</source><translation>die Wand um die Senkung</translation></message>
<message><source>the web</source><translation>die Scheibe</translation></message>
<message><source>the web is that deep</source><translation>die Wange ist so hoch</translation></message>
<message><source>the wheel would have {} teeth</source><translation>das Rad hätte {} Zähne</translation></message>
<message><source>the wheel's teeth are undercut; more teeth or a larger pressure angle avoids that</source><translation>die Zähne des Rades sind unterschnitten; mehr Zähne oder ein größerer Eingriffswinkel vermeiden das</translation></message>
<message><source>the wheel's teeth come to a point</source><translation>die Zähne des Rades werden spitz</translation></message>
<message><source>the wheel's teeth come to a point before they are clear of undercut</source><translation>die Zähne des Rades werden spitz, bevor der Unterschnitt endet</translation></message>
<message><source>the wheel's wear</source><translation>der Verschleiß des Rades</translation></message>
<message><source>the wheels touch</source><translation>die Räder berühren sich</translation></message>
<message><source>the wheels would touch, as it takes {} mm to go round them</source><translation>die Räder würden sich berühren, da der Weg um sie {} mm lang ist</translation></message>
<message><source>the wheels would touch: they need {} mm</source><translation>die Räder würden sich berühren: Sie brauchen {} mm</translation></message>
<message><source>the widest that suits these teeth</source><translation>die größte, die zu diesen Zähnen passt</translation></message>
<message><source>the worm cannot drive at this lead angle and friction</source><translation>die Schnecke kann bei diesem Steigungswinkel und dieser Reibung nicht treiben</translation></message>
<message><source>the worm cuts the throat</source><translation>die Schnecke schneidet die Kehle</translation></message>
<message><source>the {} a diameter of {} mm, and the solid metal ends at {} mm</source><translation>die {} bis zum Durchmesser {} mm, und das volle Metall endet bei {} mm</translation></message>
<message><source>the {} and {} bosses overlap</source><translation>zwei Augen überschneiden sich ({} und {})</translation></message>
<message><source>the {} and {} ends lie one within the other</source><translation>zwei Enden liegen ineinander ({} und {})</translation></message>
<message><source>the {} and {} holes run together</source><translation>zwei Bohrungen laufen ineinander ({} und {})</translation></message>
<message><source>the {} breaks through a hub of {} mm</source><translation>die {} bricht durch eine Nabe von {} mm</translation></message>
<message><source>the {} breaks through the boss</source><translation>die {} bricht durch das Auge</translation></message>
<message><source>the {} has no room for a bore: make it in one piece with its shaft</source><translation>{}: kein Platz für eine Bohrung; fertigen Sie es aus einem Stück mit der Welle</translation></message>
<message><source>the {} layout has parallel shafts</source><translation>die Anordnung {!s} hat parallele Wellen</translation></message>
<message><source>the {} proportions are for a wheel that drives</source><translation>die Verhältnisse {!s} gelten für ein treibendes Rad</translation></message>
<message><source>the {} would have {} teeth, outside {} to {}</source><translation>{} hätte {} Zähne, außerhalb von {} bis {}</translation></message>
<message><source>the {} would touch the {}</source><translation>{} und {} würden sich berühren</translation></message>
<message><source>the {} {} drive: its mate's lead angle is {}°, and the efficiency {}</source><translation>{} {} treiben: der Steigungswinkel des Gegenrads ist {}°, der Wirkungsgrad {}</translation></message>
<message><source>the {}'s arc does not reach the tooth's depth</source><translation>der Bogen ({}) erreicht die Zahnhöhe nicht</translation></message>
<message><source>the {}'s hub lies against the {}'s side: leave end play between them</source><translation>eine Nabe ({}) liegt an der Seite des Gegenrads ({}) an: lassen Sie Axialspiel</translation></message>
<message><source>the {}'s hub runs {} mm into the {}</source><translation>eine Nabe ({}) ragt {} mm in das Gegenrad ({})</translation></message>
<message><source>the {}'s life</source><translation>die Lebensdauer ({})</translation></message>
<message><source>the {}'s root</source><translation>der Zahnfuß ({})</translation></message>
<message><source>their helices differ: they need the same angle and {}</source><translation>ihre Schrägen passen nicht: sie brauchen denselben Winkel und {}</translation></message>
<message><source>their modules differ: {} and {}; give both the same</source><translation>ihre Moduln sind verschieden: {} und {}; geben Sie beiden denselben</translation></message>
<message><source>their pressure angles differ</source><translation>ihre Eingriffswinkel sind verschieden</translation></message>
<message><source>their teeth would cut {} mm into each other; {}</source><translation>ihre Zähne würden sich {} mm tief durchdringen; {}</translation></message>
<message><source>there are more than two numbers</source><translation>es sind mehr als zwei Zahlen</translation></message>
<message><source>there are nuts from M2 to M12</source><translation>Muttern gibt es von M2 bis M12</translation></message>
<message><source>there is little to spare</source><translation>die Reserve ist knapp</translation></message>
<message><source>there is nothing to export: select a part</source><translation>es gibt nichts zu exportieren: wählen Sie ein Teil</translation></message>
<message><source>there is only one number</source><translation>es ist nur eine Zahl</translation></message>
<message><source>there is too little to spare</source><translation>die Reserve ist zu klein</translation></message>
<message><source>these ogives turn the pinion unevenly, by {} of a pitch</source><translation>diese Wälzungen drehen das Trieb ungleichförmig, um {} einer Teilung</translation></message>
<message><source>these pins leave the teeth no face</source><translation>diese Stecken lassen den Zähnen keine Kopfflanke</translation></message>
<message><source>these pins undercut the lobes from an eccentricity of {} mm on</source><translation>diese Bolzen unterschneiden die Kurve ab einer Exzentrizität von {} mm</translation></message>
<message><source>these proportions would jam</source><translation>diese Verhältnisse würden klemmen</translation></message>
<message><source>these stages cannot bring the output back to the input's axis</source><translation>diese Stufen können den Abtrieb nicht auf die Antriebsachse zurückführen</translation></message>
<message><source>these teeth and helices give {} mm</source><translation>diese Zähnezahlen und Schrägen ergeben {} mm</translation></message>
<message><source>these teeth give a ratio of {}, which is {} % off</source><translation>diese Zähne ergeben die Übersetzung {}, die um {} % abweicht</translation></message>
<message><source>these teeth have room for a side relief of {} mm</source><translation>diese Zähne haben Platz für eine Abfasung von {} mm</translation></message>
<message><source>these teeth run only at {} mm</source><translation>diese Zähne laufen nur bei {} mm</translation></message>
<message><source>they touch at a point, and slide</source><translation>sie berühren sich in einem Punkt und gleiten</translation></message>
<message><source>they will be loud; spiral bevels are not</source><translation>sie werden laut sein, Spiralkegelräder nicht</translation></message>
<message><source>this FreeCAD has no Assembly workbench, which came with 1.0</source><translation>diesem FreeCAD fehlt der Arbeitsbereich Assembly, den es seit 1.0 gibt</translation></message>
<message><source>this V-belt</source><translation>diesen Keilriemen</translation></message>
<message><source>this belt cannot bend round fewer than {} teeth</source><translation>dieser Riemen lässt sich nicht um weniger als {} Zähne biegen</translation></message>
<message><source>this belt should not bend round less than {} mm</source><translation>dieser Riemen sollte nicht um weniger als {} mm gebogen werden</translation></message>
<message><source>this body needs a hub as long as its face, {} mm</source><translation>dieser Radkörper braucht eine Nabe von der Länge seiner Breite, {} mm</translation></message>
<message><source>this chain comes in one row only</source><translation>diese Kette gibt es nur einreihig</translation></message>
<message><source>this gives a module of {}, outside {} to {}</source><translation>das ergibt den Modul {}, außerhalb von {} bis {}</translation></message>
<message><source>this gives a pressure angle of {}°, outside 1° to {}°</source><translation>das ergibt einen Eingriffswinkel von {}°, außerhalb von 1° bis {}°</translation></message>
<message><source>this gives an addendum of {} modules, outside 0.1 to 2</source><translation>das ergibt eine Kopfhöhe von {} Moduln, außerhalb von 0.1 bis 2</translation></message>
<message><source>this hub cannot hold the joint</source><translation>diese Nabe kann das Gelenk nicht aufnehmen</translation></message>
<message><source>this layout needs shafts at 5° to 175°</source><translation>diese Anordnung braucht Wellen unter 5° bis 175°</translation></message>
<message><source>this module and these teeth give {} mm</source><translation>dieser Modul und diese Zähnezahlen ergeben {} mm</translation></message>
<message><source>this size comes as {}</source><translation>diese Größe gibt es als {}</translation></message>
<message><source>this worm cuts a throat of {} mm</source><translation>diese Schnecke schneidet eine Kehle von {} mm</translation></message>
<message><source>three diameters</source><translation>drei Durchmesser</translation></message>
<message><source>tip relief</source><translation>Kopfrücknahme</translation></message>
<message><source>to clear the tilted shaft</source><translation>damit die geneigte Welle frei geht</translation></message>
<message><source>to fill the center distance</source><translation>um den Achsabstand zu füllen</translation></message>
<message><source>to give the span</source><translation>um die Zahnweite zu ergeben</translation></message>
<message><source>to hold the bearings</source><translation>um die Lager aufzunehmen</translation></message>
<message><source>to hold the bore</source><translation>um die Bohrung aufzunehmen</translation></message>
<message><source>to hold the nut, with a wall round it</source><translation>um die Mutter mit einer Wand ringsum zu halten</translation></message>
<message><source>to keep the tip clearance</source><translation>um das Kopfspiel zu wahren</translation></message>
<message><source>to leave in the slack run</source><translation>im Leertrum zu belassen</translation></message>
<message><source>to leave room for the guides</source><translation>um Platz für die Leitrollen zu lassen</translation></message>
<message><source>to meet the planets</source><translation>passend zu den Planeten</translation></message>
<message><source>to need no support</source><translation>um ohne Stützen auszukommen</translation></message>
<message><source>to overhang the wheel's teeth</source><translation>um über die Zähne des Rades zu ragen</translation></message>
<message><source>to press on the pulleys</source><translation>um auf die Rollen zu drücken</translation></message>
<message><source>to project for the pin</source><translation>um für den Stift vorzustehen</translation></message>
<message><source>to project for the set screw</source><translation>um für die Stellschraube vorzustehen</translation></message>
<message><source>to project, so that it shows</source><translation>um sichtbar vorzustehen</translation></message>
<message><source>to span the teeth in mesh</source><translation>um die Zähne im Eingriff zu überdecken</translation></message>
<message><source>to span the two runs</source><translation>um beide Trume zu überspannen</translation></message>
<message><source>to stand proud of the arm</source><translation>um über den Schenkel vorzustehen</translation></message>
<message><source>to stand proud of the web</source><translation>um über die Wange vorzustehen</translation></message>
<message><source>to the belt's middle, without creep</source><translation>bis zur Riemenmitte, ohne Schlupf</translation></message>
<message><source>to the first groove's middle</source><translation>bis zur Mitte der ersten Rille</translation></message>
<message><source>tooth_form = "epicycloid", or curved arcs</source><translation>tooth_form = "epicycloid" oder gekrümmte Kreisbögen</translation></message>
<message><source>tooth_line = "zerol" or "spiral"</source><translation>tooth_line = "zerol" oder "spiral"</translation></message>
<message><source>touches near the middle of the flanks</source><translation>berührt nahe der Flankenmitte</translation></message>
<message><source>trimmed to clear its mate's roots</source><translation>gekürzt, um an den Füßen des Gegenrads frei zu gehen</translation></message>
<message><source>true, false</source><translation>true, false</translation></message>
<message><source>twice the larger pulley</source><translation>das Doppelte der größeren Rolle</translation></message>
<message><source>two bosses of the {} overlap</source><translation>zwei Augen überschneiden sich ({})</translation></message>
<message><source>two runs of the belt would rub</source><translation>zwei Trume des Riemens würden aneinander reiben</translation></message>
<message><source>two tooth depths below the roots</source><translation>zwei Zahnhöhen unter dem Zahngrund</translation></message>
<message><source>undercut cuts through the wheel's teeth</source><translation>der Unterschnitt schneidet die Zähne des Rades durch</translation></message>
<message><source>undercut leaves the wheel no working flank</source><translation>der Unterschnitt lässt dem Rad keine tragende Flanke</translation></message>
<message><source>unified</source><translation>Einheitsgewinde</translation></message>
<message><source>up to a whole millimetre, or to a half below 6 mm</source><translation>aufgerundet auf ganze Millimeter, unter 6 mm auf halbe</translation></message>
<message><source>up to one module over the throat, where the teeth are usable</source><translation>bis zu einem Modul über der Kehle, soweit die Zähne brauchbar sind</translation></message>
<message><source>up to the shoulder</source><translation>bis zur Schulter</translation></message>
<message><source>use balls</source><translation>mit Kugeln messen</translation></message>
<message><source>use cut involute teeth</source><translation>nehmen Sie geschnittene Evolventenzähne</translation></message>
<message><source>use smaller pulleys</source><translation>kleinere Scheiben nehmen</translation></message>
<message><source>use {}</source><translation>nehmen Sie {!s}</translation></message>
<message><source>warning: {}</source><translation>Warnung: {}</translation></message>
<message><source>what the face carries</source><translation>was der Kranz trägt</translation></message>
<message><source>what the pair lacks in play where it is tightest</source><translation>was dem Paar an der engsten Stelle an Spiel fehlt</translation></message>
<message><source>what these teeth have room for</source><translation>wofür diese Zähne Platz haben</translation></message>
<message><source>where it is furthest from the true curve</source><translation>wo sie am weitesten von der wahren Kurve liegt</translation></message>
<message><source>where it rolls on the pinion's pitch circle</source><translation>wo es auf dem Teilkreis des Ritzels abwälzt</translation></message>
<message><source>where its foot's edge meets the hub, over its size at the axis</source><translation>wo die Kante seines Fußes die Nabe trifft, im Verhältnis zur Größe an der Achse</translation></message>
<message><source>where its gears sit</source><translation>wo ihre Räder sitzen</translation></message>
<message><source>where the action ends</source><translation>wo der Eingriff endet</translation></message>
<message><source>where the arms' feet clear each other</source><translation>wo die Füße der Arme frei voneinander sind</translation></message>
<message><source>where the back cone ends</source><translation>wo der Rückenkegel endet</translation></message>
<message><source>where the front cone ends</source><translation>wo der vordere Kegel endet</translation></message>
<message><source>where the inscribed parabola touches</source><translation>wo die einbeschriebene Parabel berührt</translation></message>
<message><source>where the involute starts</source><translation>wo die Evolvente beginnt</translation></message>
<message><source>whether reverse_efficiency is 0; never rely on it</source><translation>ob der Wirkungsgrad rückwärts 0 ist; verlassen Sie sich nie darauf</translation></message>
<message><source>which gives the book's table</source><translation>was die Tafel des Buches ergibt</translation></message>
<message><source>which is as long as the hub</source><translation>der so lang ist wie die Nabe</translation></message>
<message><source>which nine in ten reach</source><translation>die neun von zehn erreichen</translation></message>
<message><source>whole teeth give a ratio of {}, not the one asked for</source><translation>ganze Zähnezahlen ergeben die Übersetzung {}, nicht die verlangte</translation></message>
<message><source>whose torque it passes on</source><translation>deren Drehmoment er weitergibt</translation></message>
<message><source>width and length, after DIN 6885 A</source><translation>Breite und Länge, nach DIN 6885 A</translation></message>
<message><source>with 5 to 1 at half a turn</source><translation>mit 5 zu 1 bei halber Umschlingung</translation></message>
<message><source>with its lips</source><translation>mit ihren Rändern</translation></message>
<message><source>with room for the bolts</source><translation>mit Platz für die Schrauben</translation></message>
<message><source>with so much play the lobes would jump the pins</source><translation>mit so viel Spiel würde die Kurve über die Bolzen springen</translation></message>
<message><source>with the figures of bronze</source><translation>mit den Werten von Bronze</translation></message>
<message><source>with the groove_play</source><translation>mit dem groove_play</translation></message>
<message><source>with the load at its middle</source><translation>mit der Last in der Mitte</translation></message>
<message><source>with the output turning backwards</source><translation>wobei der Abtrieb rückwärts dreht</translation></message>
<message><source>with the sun's</source><translation>mit der des Sonnenrades</translation></message>
<message><source>with tip relief</source><translation>mit Kopfrücknahme</translation></message>
<message><source>within the clearance</source><translation>innerhalb des Kopfspiels</translation></message>
<message><source>without a pause</source><translation>ohne Pause</translation></message>
<message><source>without guides the belt fixes it, at {} mm</source><translation>ohne Leitrollen legt der Riemen es fest, auf {} mm</translation></message>
<message><source>without losses</source><translation>ohne Verluste</translation></message>
<message><source>without the roller</source><translation>ohne die Spannrolle</translation></message>
<message><source>without tip relief</source><translation>ohne Kopfrücknahme</translation></message>
<message><source>would change nothing here: a solid body hides a hub as long as its face</source><translation>würde hier nichts ändern: ein voller Radkörper verdeckt eine Nabe von seiner Breite</translation></message>
<message><source>would change nothing here: there is no hub, and the bore is given</source><translation>würde hier nichts ändern: es gibt keine Nabe, und die Bohrung ist gegeben</translation></message>
<message><source>would change nothing here{}</source><translation>würde hier nichts ändern{}</translation></message>
<message><source>would not run: {}</source><translation>würde nicht laufen: {}</translation></message>
<message><source>{} % off</source><translation>{} % Abweichung</translation></message>
<message><source>{} (assumed)</source><translation>{} (angenommen)</translation></message>
<message><source>{} and {} would share the file {}. Rename one.</source><translation>{!s} und {!s} bekämen dieselbe Datei {!s}. Benennen Sie eines um.</translation></message>
<message><source>{} arms {} mm wide do not fit between hub and rim</source><translation>{} Arme von {} mm Breite passen nicht zwischen Nabe und Kranz</translation></message>
<message><source>{} at {} m/s, past about {} m/s for {}: {}</source><translation>{} mit {} m/s, über der Grenze von etwa {} m/s für {}: {}</translation></message>
<message><source>{} below</source><translation>{} unten</translation></message>
<message><source>{} bending</source><translation>Zahnbruch ({})</translation></message>
<message><source>{} by {} of a pitch</source><translation>{} um {} einer Teilung</translation></message>
<message><source>{} cannot be a file's name, as Windows keeps it for a device. Use another.</source><translation>{} kann kein Dateiname sein, da Windows ihn für ein Gerät reserviert. Nehmen Sie einen anderen.</translation></message>
<message><source>{} cannot be a file's name. Use a short one of letters, digits, spaces or hyphens.</source><translation>{!s} taugt nicht als Dateiname. Nehmen Sie einen kurzen aus Buchstaben, Ziffern, Leerzeichen oder Bindestrichen.</translation></message>
<message><source>{} cannot follow {}, which moves with it</source><translation>{!s} kann {!s} nicht folgen, da es sich mit ihm bewegt</translation></message>
<message><source>{} cannot follow {}: it is in a set</source><translation>{!s} kann {!s} nicht folgen: es gehört zu einem Satz</translation></message>
<message><source>{} could be meant in two ways. It {}</source><translation>{!s} kann zweierlei bedeuten. Es {}</translation></message>
<message><source>{} could mean {} or {}</source><translation>{!s} kann {!s} oder {!s} bedeuten</translation></message>
<message><source>{} could mean {}{} or {}{}{}</source><translation>{!s} kann {!s}{!s} oder {!s}{!s}{!s} bedeuten</translation></message>
<message><source>{} creeps and splits, which this leaves out: test a part</source><translation>{} kriecht und spaltet sich, was hier außer Acht bleibt: erproben Sie ein Teil</translation></message>
<message><source>{} crossings {} mm wide leave no opening between hub and rim</source><translation>{} Schenkel von {} mm Breite lassen keine Öffnung zwischen Nabe und Kranz</translation></message>
<message><source>{} crossings, evenly spaced.</source><translation>{} Schenkel, gleichmäßig verteilt.</translation></message>
<message><source>{} divides by zero</source><translation>{!s} teilt durch null</translation></message>
<message><source>{} does not fit on {}. Take larger paper or a smaller scale.</source><translation>{!s} passt nicht auf {!s}. Nehmen Sie ein größeres Blatt oder einen kleineren Maßstab.</translation></message>
<message><source>{} does not turn on a fixed shaft</source><translation>{!s} dreht sich nicht um eine feste Welle</translation></message>
<message><source>{} drawing</source><translation>{!s} Zeichnung</translation></message>
<message><source>{} drawing settings</source><translation>{!s} Zeichnungseinstellungen</translation></message>
<message><source>{} elliptical arms, evenly spaced, midway across the rim.</source><translation>{} elliptische Arme, gleichmäßig verteilt, mittig im Kranz.</translation></message>
<message><source>{} from {} to {}</source><translation>{!s} von {} auf {}</translation></message>
<message><source>{} gives way, to {}: by the rule, {}</source><translation>{!s} weicht auf {} aus. Nach der Regel: {}</translation></message>
<message><source>{} has an error, so nothing was exported. {}</source><translation>{!s} hat einen Fehler, daher wurde nichts exportiert. {}</translation></message>
<message><source>{} has lost {}, so nothing was exported</source><translation>{!s} hat {!s} verloren, daher wurde nichts exportiert</translation></message>
<message><source>{} has more than the limit of {} parts</source><translation>{!s} hat mehr als die erlaubten {} Teile</translation></message>
<message><source>{} has more than the limit of {} rows</source><translation>{!s} hat mehr als die erlaubten {} Zeilen</translation></message>
<message><source>{} has no header row with the columns name and kind.</source><translation>{!s} hat keine Kopfzeile mit den Spalten name und kind.</translation></message>
<message><source>{} has no part below its header.</source><translation>{!s} hat unter der Kopfzeile kein Teil.</translation></message>
<message><source>{} has no part. Start one with [name] and kind = "spur-gear".</source><translation>{!s} enthält kein Teil. Beginnen Sie eines mit [name] und kind = "spur-gear".</translation></message>
<message><source>{} has no shape to export</source><translation>{!s} hat keine Form zum Exportieren</translation></message>
<message><source>{} has no shape to export. Select the other parts.</source><translation>{!s} hat keine Form zum Exportieren. Wählen Sie die anderen Teile.</translation></message>
<message><source>{} has no usable part {}. It has {}.</source><translation>{!s} hat kein brauchbares Teil {!s}. Es enthält {!s}.</translation></message>
<message><source>{} has {} curves</source><translation>{!s} hat {} Kurven</translation></message>
<message><source>{} heat</source><translation>Erwärmung ({})</translation></message>
<message><source>{} hub</source><translation>Nabe ({})</translation></message>
<message><source>{} is a curve, and has no section to draw</source><translation>{!s} ist eine Kurve und hat keinen Schnitt zum Zeichnen</translation></message>
<message><source>{} is a set: select one of its members</source><translation>{!s} ist ein Satz: wählen Sie eines seiner Glieder</translation></message>
<message><source>{} is given twice. Keep one.</source><translation>{!s} ist doppelt angegeben. Behalten Sie eines.</translation></message>
<message><source>{} is in no Body</source><translation>{!s} liegt in keinem Körper</translation></message>
<message><source>{} is larger than the limit of {} MB</source><translation>{!s} ist größer als die erlaubten {} MB</translation></message>
<message><source>{} is made from the set {}, which gives it no solid. Make it from the set's members.</source><translation>{!s} ist aus dem Satz {!s} gebildet, der ihm keinen Körper gibt. Bilden Sie es aus den Gliedern des Satzes.</translation></message>
<message><source>{} is neither 0 nor at least 0.001 mm</source><translation>{} ist weder 0 noch mindestens 0.001 mm</translation></message>
<message><source>{} is neither 0 nor at least 0.005</source><translation>{} ist weder 0 noch mindestens 0.005</translation></message>
<message><source>{} is neither true nor false</source><translation>{!s} ist weder true noch false</translation></message>
<message><source>{} is no set: insert a single part with Insert Component</source><translation>{!s} ist kein Satz: fügen Sie ein Einzelteil mit „Komponente einfügen“ ein</translation></message>
<message><source>{} is no solid, and a picture can show it only alone</source><translation>{!s} ist kein Körper, und ein Bild kann es nur allein zeigen</translation></message>
<message><source>{} is not a finite number</source><translation>{!s} ist keine endliche Zahl</translation></message>
<message><source>{} is not a text file; save it as UTF-8 text</source><translation>{!s} ist keine Textdatei; speichern Sie sie als UTF-8-Text</translation></message>
<message><source>{} is not a unit for {}</source><translation>{!s} ist keine Einheit für {}</translation></message>
<message><source>{} is not a unit for {} ({})</source><translation>{!s} ist keine Einheit für {} ({})</translation></message>
<message><source>{} is not a whole number</source><translation>{} ist keine ganze Zahl</translation></message>
<message><source>{} is not one of {}</source><translation>{!s} ist keines von {!s}</translation></message>
<message><source>{} is not rated: {}</source><translation>{} ist nicht nachgerechnet: {}</translation></message>
<message><source>{} is not up to date; allow the document to recompute</source><translation>{!s} ist nicht aktuell; lassen Sie das Dokument neu berechnen</translation></message>
<message><source>{} is not {}</source><translation>{!s} ist nicht lesbar als {}</translation></message>
<message><source>{} is outside the range {}</source><translation>{} liegt außerhalb des Bereichs {}</translation></message>
<message><source>{} is scaled by a link, so the figures of {} do not hold for it. Select the original.</source><translation>{!s} wird durch eine Verknüpfung skaliert, die Werte von {!s} gelten also nicht dafür. Wählen Sie das Original.</translation></message>
<message><source>{} is scaled to nothing</source><translation>{!s} ist auf null skaliert</translation></message>
<message><source>{} is taken, but {} fits too: {}</source><translation>{} wird genommen, aber auch {} passt: {}</translation></message>
<message><source>{} is {} mm, below the least_wall of {} mm</source><translation>{} ist {} mm dick, unter least_wall von {} mm</translation></message>
<message><source>{} is {} mm, below the rule's {} mm</source><translation>{!s} ist {} mm, unter den {} mm der Regel</translation></message>
<message><source>{} is {}, below {}: {}</source><translation>{!s} ist {}, unter {}: {}</translation></message>
<message><source>{} is {}, not the {} given: {}</source><translation>{!s} ist {}, nicht wie angegeben {}: {}</translation></message>
<message><source>{} key</source><translation>Passfeder ({})</translation></message>
<message><source>{} links to nothing, so nothing was exported</source><translation>{!s} verweist auf nichts, daher wurde nichts exportiert</translation></message>
<message><source>{} mass</source><translation>Masse ({})</translation></message>
<message><source>{} needs a hub that projects {} mm</source><translation>{} braucht eine Nabe, die {} mm vorsteht</translation></message>
<message><source>{} no longer has a {}</source><translation>{!s} hat das Glied {!s} nicht mehr</translation></message>
<message><source>{} of the usual, so that the teeth are usable across it</source><translation>{} des Üblichen, damit die Zähne über die Breite brauchbar sind</translation></message>
<message><source>{} of {} is no flat face, so no part can stand on it</source><translation>{!s} von {!s} ist keine ebene Fläche, auf der ein Teil stehen könnte</translation></message>
<message><source>{} on top</source><translation>{} oben</translation></message>
<message><source>{} on ⌀{}, from {}</source><translation>{} auf ⌀{}, ab {}</translation></message>
<message><source>{} pins, evenly spaced.</source><translation>{} Stecken, gleichmäßig verteilt.</translation></message>
<message><source>{} pitting</source><translation>Grübchen ({})</translation></message>
<message><source>{} planets do not fit at this ratio</source><translation>{} Planeten passen bei dieser Übersetzung nicht</translation></message>
<message><source>{} planets would touch each other</source><translation>{} Planeten würden einander berühren</translation></message>
<message><source>{} rim</source><translation>Kranz ({})</translation></message>
<message><source>{} shaft</source><translation>Welle ({})</translation></message>
<message><source>{} solid</source><translation>{!s} Körper</translation></message>
<message><source>{} stands under no header. Put a number with a decimal comma in quotes.</source><translation>{!s} steht unter keiner Überschrift. Setzen Sie eine Zahl mit Dezimalkomma in Anführungszeichen.</translation></message>
<message><source>{} starts at 6 mm; use a set screw</source><translation>{!s} beginnt bei 6 mm; nehmen Sie eine Stellschraube</translation></message>
<message><source>{} to {}</source><translation>{} bis {}</translation></message>
<message><source>{} touches {}</source><translation>{} berührt {}</translation></message>
<message><source>{} was accepted but cannot be built: {}</source><translation>{!s} wurde angenommen, lässt sich aber nicht bauen: {}</translation></message>
<message><source>{} was not made by this workbench</source><translation>{!s} stammt nicht aus diesem Arbeitsbereich</translation></message>
<message><source>{} wear</source><translation>Verschleiß ({})</translation></message>
<message><source>{} would do; then see to {}</source><translation>{} ginge; danach ist {!s} an der Reihe</translation></message>
<message><source>{} would measure {} mm</source><translation>{} würde {} mm messen</translation></message>
<message><source>{} would work{}</source><translation>{} würde helfen{}</translation></message>
<message><source>{}, and must project</source><translation>{} und muss vorstehen</translation></message>
<message><source>{}, drill ⌀{}</source><translation>{!s}, Kernloch ⌀{}</translation></message>
<message><source>{}, for {}</source><translation>{}, für {}</translation></message>
<message><source>{}, line {}</source><translation>{!s}, Zeile {}</translation></message>
<message><source>{}, line {}: a quotation mark is out of place ({})</source><translation>{!s}, Zeile {}: ein Anführungszeichen steht falsch ({})</translation></message>
<message><source>{}, line {}: put the x column before the y column.</source><translation>{!s}, Zeile {}: setzen Sie die Spalte x vor die Spalte y.</translation></message>
<message><source>{}, line {}: the column {} stands twice. Keep one.</source><translation>{!s}, Zeile {}: die Spalte {!s} kommt zweimal vor. Behalten Sie eine.</translation></message>
<message><source>{}, line {}: {}. Write x and y, as in 20.1; 1.5</source><translation>{!s}, Zeile {}: {}. Schreiben Sie x und y, etwa 20.1; 1.5</translation></message>
<message><source>{}: among decimal commas, {} could be thousands or a decimal. Drop the point.</source><translation>{}: zwischen Dezimalkommas kann {!s} Tausender oder eine Dezimalzahl meinen. Lassen Sie den Punkt weg.</translation></message>
<message><source>{}: contact ratio {}</source><translation>{}: Überdeckung {}</translation></message>
<message><source>{}: the suffix is not one of {}</source><translation>{!s}: die Endung ist keine von {!s}</translation></message>
<message><source>{}: {} is outside {} to {}. {} would work.</source><translation>{!s}: {} liegt außerhalb von {} bis {}. Mit {} ginge es.</translation></message>
<message><source>{}: {} stands outside a part. Put a line [name] above it.</source><translation>{}: {!s} steht außerhalb eines Teils. Setzen Sie eine Zeile [name] darüber.</translation></message>
<message><source>{}; for inches write "{} in"</source><translation>{}; für Zoll schreiben Sie "{!s} in"</translation></message>
<message><source>{}; for thousands write {}</source><translation>{}; für Tausender schreiben Sie {!s}</translation></message>
<message><source>{}; it will not be built</source><translation>{}; es wird nicht gebaut</translation></message>
<message><source>{}; the mate's tips end above that</source><translation>{}; die Köpfe des Gegenrads enden darüber</translation></message>
<message><source>{}; the nearest sun/planet/ring that work are {}</source><translation>{}; die nächsten gangbaren Zähnezahlen für Sonnenrad/Planet/Hohlrad sind {}</translation></message>
<message><source>{}; without a zone_offset, much larger shaft angles work</source><translation>{}; ohne zone_offset sind viel größere Achsenwinkel möglich</translation></message>
<message><source>{}{}. Words and values with units go in quotes, as in radius = "56 cm".</source><translation>{}{}. Wörter und Werte mit Einheit stehen in Anführungszeichen, etwa radius = "56 cm".</translation></message>
<message><source>⌀{} for {}</source><translation>⌀{} für {!s}</translation></message>
<message><source>⌀{} through</source><translation>⌀{} durchgehend</translation></message>
</context><context><name>Workbench</name><message><source>Gears on parallel shafts</source><translation>Räder für parallele Wellen</translation></message>
<message><source>Gears on crossing shafts</source><translation>Räder für gekreuzte Wellen</translation></message>
<message><source>Trains and reducers</source><translation>Räderwerke und Getriebe</translation></message>
<message><source>Pulleys, belts and chains</source><translation>Scheiben, Riemen und Ketten</translation></message>
<message><source>Levers and curves</source><translation>Hebel und Kurven</translation></message>
<message><source>Redtenbacher parts</source><translation>Redtenbacher-Teile</translation></message>
<message><source>Redtenbacher tools</source><translation>Redtenbacher-Werkzeuge</translation></message>
<message><source>Join parts</source><translation>Teile verbinden</translation></message>
<message><source>Files</source><translation>Dateien</translation></message>
</context><context><name>App::Property</name><message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Size</source><translation>Maße</translation></message>
<message><source>Duty</source><translation>Belastung</translation></message>
<message><source>Material</source><translation>Werkstoff</translation></message>
<message><source>Making</source><translation>Fertigung</translation></message>
<message><source>Arms</source><translation>Arme</translation></message>
<message><source>Joints</source><translation>Gelenke</translation></message>
<message><source>Bosses</source><translation>Augen</translation></message>
<message><source>Rating</source><translation>Tragfähigkeit</translation></message>
<message><source>Driver</source><translation>Antrieb</translation></message>
<message><source>Driven</source><translation>Getriebene Rolle</translation></message>
<message><source>Layout</source><translation>Anordnung</translation></message>
<message><source>Belt</source><translation>Riemen</translation></message>
<message><source>Tooth</source><translation>Zahn</translation></message>
<message><source>Helix</source><translation>Schräge</translation></message>
<message><source>Load factors</source><translation>Kraftfaktoren</translation></message>
<message><source>Hub</source><translation>Nabe</translation></message>
<message><source>Body</source><translation>Radkörper</translation></message>
<message><source>Pinion</source><translation>Ritzel</translation></message>
<message><source>Wheel</source><translation>Rad</translation></message>
<message><source>Chain</source><translation>Kette</translation></message>
<message><source>Repair</source><translation>Reparatur</translation></message>
<message><source>Pin</source><translation>Zapfen</translation></message>
<message><source>Drawing</source><translation>Verzeichnung</translation></message>
<message><source>Output</source><translation>Abtrieb</translation></message>
<message><source>Ring</source><translation>Hohlrad</translation></message>
<message><source>Planet</source><translation>Planet</translation></message>
<message><source>Sun</source><translation>Sonnenrad</translation></message>
<message><source>Carrier</source><translation>Steg</translation></message>
<message><source>Rim</source><translation>Kranz</translation></message>
<message><source>Rack</source><translation>Zahnstange</translation></message>
<message><source>Shop</source><translation>Werkstatt</translation></message>
<message><source>Worm</source><translation>Schnecke</translation></message>
<message><source>Which of the four</source><translation>Welche der vier</translation></message>
<message><source>From the beam's pivot to its end</source><translation>Vom Drehpunkt des Balanciers bis zu seinem Ende</translation></message>
<message><source>From the pivot to the inner link or the grasshopper's counter link</source><translation>Vom Drehpunkt zum inneren Verbindungsstück oder zum Gegenlenker</translation></message>
<message><source>The link that is anchored to the frame</source><translation>Der Lenker, der am Gestell eingehängt ist</translation></message>
<message><source>The link on the beam's end, or the grasshopper's support</source><translation>Das Verbindungsstück am Ende des Balanciers, oder die drehbare Stütze</translation></message>
<message><source>Along that link, to the guided point</source><translation>Auf diesem Verbindungsstück, bis zum geführten Punkt</translation></message>
<message><source>Along that link, to the parallel bar</source><translation>Auf diesem Verbindungsstück, bis zur Parallelstange</translation></message>
<message><source>The beam's swing each way</source><translation>Ausschlag des Balanciers nach jeder Seite</translation></message>
<message><source>Of the guided point</source><translation>Des geführten Punktes</translation></message>
<message><source>The beam's angle, as a share of its half swing</source><translation>Winkel des Balanciers, als Anteil des halben Ausschlags</translation></message>
<message><source>From the pivot to a third link with a guided point</source><translation>Vom Drehpunkt zu einem dritten Verbindungsstück mit geführtem Punkt</translation></message>
<message><source>A second arm behind the pivot</source><translation>Ein zweiter Arm hinter dem Drehpunkt</translation></message>
<message><source>Today's stock sizes (modern), or the book to the letter (historic)</source><translation>Heutige Normmaße, oder das Buch wortgetreu</translation></message>
<message><source>Redtenbacher's proportions, or the least that the material allows</source><translation>Redtenbachers Verhältnisse, oder das Kleinste, was der Werkstoff erlaubt</translation></message>
<message><source>Force of the piston rod</source><translation>Kraft der Kolbenstange</translation></message>
<message><source>Bending stress in pins and arms; the book's wrought iron has 52 MPa (MPa)</source><translation>Biegespannung in Zapfen und Schenkeln; das Schmiedeeisen des Buches hat 52 MPa (MPa)</translation></message>
<message><source>What it is made of; with a duty, the sheet rates it</source><translation>Der Werkstoff; mit einer Belastung zeigt das Blatt die Tragfähigkeit</translation></message>
<message><source>In place of the table's (g/cm³)</source><translation>Anstelle des Tabellenwerts (g/cm³)</translation></message>
<message><source>In place of the table's (MPa)</source><translation>Anstelle des Tabellenwerts (MPa)</translation></message>
<message><source>How it is made: sets backlash, bore allowance and walls, and rounds lengths</source><translation>Die Fertigung: setzt Flankenspiel, Bohrungszugabe und Wände, und rundet Längen</translation></message>
<message><source>What a hole is drawn larger by, to come out right</source><translation>Um so viel wird eine Bohrung größer gezeichnet, damit sie passend herauskommt</translation></message>
<message><source>The thinnest wall that can be made</source><translation>Die dünnste Wand, die sich fertigen lässt</translation></message>
<message><source>Every pin but the beam's pivot</source><translation>Jeder Zapfen außer dem Drehungszapfen</translation></message>
<message><source>The beam's pivot</source><translation>Drehungszapfen des Balanciers</translation></message>
<message><source>Depth over thickness at the pivot: 2 to 3</source><translation>Höhe durch Dicke am Drehpunkt: 2 bis 3</translation></message>
<message><source>The beam, where it is deepest</source><translation>Der Balancier, an seiner höchsten Stelle</translation></message>
<message><source>The beam, along its pivot</source><translation>Der Balancier, längs seiner Drehungsachse</translation></message>
<message><source>From the pivot to the load's pin</source><translation>Vom Drehpunkt zum Lastzapfen</translation></message>
<message><source>From the pivot to the other pin; 0 for none</source><translation>Vom Drehpunkt zum anderen Zapfen; 0 für keinen</translation></message>
<message><source>With bosses, or flat with plain holes</source><translation>Mit Augen, oder flach mit einfachen Löchern</translation></message>
<message><source>Between the arms: 0 is one-armed, 180 straight</source><translation>Zwischen den Schenkeln: 0 ist einarmig, 180 gerade</translation></message>
<message><source>Force at the end of the load arm</source><translation>Kraft am Ende des Lastschenkels</translation></message>
<message><source>A pin on one side or on each, a plain hole, or a fork</source><translation>Einfacher Zapfen, Doppelzapfen, Bohrung oder Gabel</translation></message>
<message><source>A hole for a fixed pin, the lever's own axle, or a keyed hub</source><translation>Bohrung für einen festen Zapfen, eigene Drehungsachse oder aufgekeilte Nabe</translation></message>
<message><source>The load's pin or hole; it can stand for the load</source><translation>Zapfen oder Bohrung der Last; kann die Last ersetzen</translation></message>
<message><source>The other pin or hole</source><translation>Der andere Zapfen oder seine Bohrung</translation></message>
<message><source>The pivot's hole, or each journal of the axle</source><translation>Die Bohrung am Drehpunkt, oder jeder Zapfen der Achse</translation></message>
<message><source>How far the load's pin stands out</source><translation>Wie weit der Lastzapfen vorsteht</translation></message>
<message><source>How far the other pin stands out</source><translation>Wie weit der andere Zapfen vorsteht</translation></message>
<message><source>Each journal of the axle</source><translation>Jeder Zapfen der Achse</translation></message>
<message><source>Between the journals</source><translation>Zwischen den Zapfen</translation></message>
<message><source>Of the pivot's hole; a flat is on +X</source><translation>Der Bohrung am Drehpunkt; eine Fläche liegt auf +X</translation></message>
<message><source>From a flat to the far side of the bore</source><translation>Von einer Fläche zur Gegenseite der Bohrung</translation></message>
<message><source>Width of key and keyway</source><translation>Breite von Keil und Nut</translation></message>
<message><source>From the bore's circle to the keyway's roof</source><translation>Vom Bohrungskreis bis zum Nutgrund</translation></message>
<message><source>In the plane of motion, at the pivot</source><translation>In der Bewegungsebene, am Drehpunkt</translation></message>
<message><source>Along the pivot</source><translation>Längs des Drehungszapfens</translation></message>
<message><source>Depth at the pin over depth at the pivot</source><translation>Höhe am Zapfen durch Höhe am Drehpunkt</translation></message>
<message><source>At the bosses' feet; the outline has four times this</source><translation>Am Fuß der Augen; der Umriss hat das Vierfache</translation></message>
<message><source>Around the pivot</source><translation>Um den Drehungszapfen</translation></message>
<message><source>Around the load's pin; with forks, the mate's</source><translation>Um den Lastzapfen; bei Gabeln das Gegenauge</translation></message>
<message><source>Along the load's pin; with forks, the mate's</source><translation>Längs des Lastzapfens; bei Gabeln das Gegenauge</translation></message>
<message><source>Around the other pin; with forks, the mate's</source><translation>Um den anderen Zapfen; bei Gabeln das Gegenauge</translation></message>
<message><source>Along the other pin; with forks, the mate's</source><translation>Längs des anderen Zapfens; bei Gabeln das Gegenauge</translation></message>
<message><source>Driver's speed over the driven's</source><translation>Treibende durch getriebene Drehzahl</translation></message>
<message><source>Between the shafts, where they are closest</source><translation>Kürzeste Distanz der Wellen</translation></message>
<message><source>At the top of its crown</source><translation>Am Scheitel der Wölbung</translation></message>
<message><source>Power transmitted (kW)</source><translation>Übertragene Leistung (kW)</translation></message>
<message><source>Speed of the driver (rpm)</source><translation>Drehzahl der treibenden Welle (rpm)</translation></message>
<message><source>Torque on the driver (N·m)</source><translation>Drehmoment an der treibenden Welle (N·m)</translation></message>
<message><source>Shear stress in the shaft; the book's wrought iron has 8.73 MPa (MPa)</source><translation>Schubspannung in der Welle; das Schmiedeeisen des Buches hat 8,73 MPa (MPa)</translation></message>
<message><source>The larger pulley's radius over its shaft</source><translation>Halbmesser der größeren Rolle durch ihren Wellendurchmesser</translation></message>
<message><source>What the shafts are made of</source><translation>Der Werkstoff der Wellen</translation></message>
<message><source>K_A: 1 for a smooth load, up to 2.25 for heavy shocks</source><translation>K_A: 1 bei gleichmäßiger Last, bis 2,25 bei starken Stößen</translation></message>
<message><source>The real shaft; it brings hub, key and body</source><translation>Die wirkliche Welle; mit ihr kommen Nabe, Keil und Radkörper</translation></message>
<message><source>Diameter of the hole; 0 for none</source><translation>Durchmesser der Bohrung; 0 für keine</translation></message>
<message><source>A motor whose shaft the bore fits</source><translation>Ein Motor, auf dessen Welle die Bohrung passt</translation></message>
<message><source>The hole's section; a flat is on +X</source><translation>Querschnitt der Bohrung; eine Fläche liegt auf +X</translation></message>
<message><source>Outside of the hub; a larger one stands beside the teeth</source><translation>Außenmaß der Nabe; eine größere steht neben den Zähnen</translation></message>
<message><source>Least metal around the bore</source><translation>Mindestwand um die Bohrung</translation></message>
<message><source>A hub longer than the face projects on one side</source><translation>Eine Nabe, die länger als der Kranz ist, steht einseitig vor</translation></message>
<message><source>Whether the bore has a keyway, on +X</source><translation>Ob die Bohrung eine Keilnut hat, auf +X</translation></message>
<message><source>Metric keys and screws, or inch ones</source><translation>Metrische Passfedern und Schrauben, oder zöllige</translation></message>
<message><source>Whether the hub projects and is drilled for a set screw</source><translation>Ob die Nabe vorsteht und für eine Stellschraube gebohrt ist</translation></message>
<message><source>The thread, such as 3, M3, #6 or 1/4-20; the hole is its tapping drill</source><translation>Das Gewinde, etwa 3, M3, #6 oder 1/4-20; die Bohrung ist sein Kernloch</translation></message>
<message><source>Threads per inch</source><translation>Gänge je Zoll</translation></message>
<message><source>Whether a slot holds a nut for the set screw</source><translation>Ob ein Schlitz eine Mutter für den Gewindestift hält</translation></message>
<message><source>A hole through the projecting hub, along Y</source><translation>Eine Bohrung durch die vorstehende Nabe, längs Y</translation></message>
<message><source>A counterbore in the lower end, as for a bearing</source><translation>Eine Senkung im unteren Ende, etwa für ein Lager</translation></message>
<message><source>From the lower end</source><translation>Vom unteren Ende</translation></message>
<message><source>What joins hub and rim; arms where they fit</source><translation>Was Nabe und Kranz verbindet; Arme, wo sie Platz haben</translation></message>
<message><source>Below a gear's roots, or at a pulley's edge</source><translation>Unter dem Zahnfuß, oder am Rand der Rolle</translation></message>
<message><source>Thickness of the web</source><translation>Dicke der Scheibe</translation></message>
<message><source>Number of arms</source><translation>Anzahl der Arme</translation></message>
<message><source>An arm's ellipse in the wheel's plane, at the axis</source><translation>Die Armellipse in der Radebene, an der Achse gemessen</translation></message>
<message><source>An arm's ellipse along the shaft, at the axis</source><translation>Die Armellipse längs der Welle, an der Achse gemessen</translation></message>
<message><source>An arm's size at the rim over that at the axis</source><translation>Armmaß am Kranz durch Armmaß an der Achse</translation></message>
<message><source>Whether the arms are S-shaped</source><translation>Ob die Arme S-förmig sind</translation></message>
<message><source>Where arms or web meet hub and rim</source><translation>Wo Arme oder Scheibe auf Nabe und Kranz treffen</translation></message>
<message><source>How the belt gets from shaft to shaft</source><translation>Wie der Riemen von Welle zu Welle läuft</translation></message>
<message><source>Between the shafts</source><translation>Zwischen den Wellen</translation></message>
<message><source>The driving pulley's mid-plane along its shaft, from where the shafts are closest</source><translation>Mittlere Ebene der treibenden Rolle auf ihrer Welle, ab der kürzesten Distanz</translation></message>
<message><source>The driven pulley's mid-plane along its shaft, from where the shafts are closest</source><translation>Mittlere Ebene der getriebenen Rolle auf ihrer Welle, ab der kürzesten Distanz</translation></message>
<message><source>Of the guides or the roller</source><translation>Der Leitrollen oder der Spannrolle</translation></message>
<message><source>Whether a roller presses on the slack side</source><translation>Ob eine Spannrolle auf das lose Trum drückt</translation></message>
<message><source>Width of the belt</source><translation>Breite des Riemens</translation></message>
<message><source>Thickness of the belt</source><translation>Dicke des Riemens</translation></message>
<message><source>Of every rim</source><translation>Jedes Kranzes</translation></message>
<message><source>Rise of a rim's middle over its edges</source><translation>Überhöhung der Kranzmitte über die Ränder</translation></message>
<message><source>State of the leather</source><translation>Zustand des Leders</translation></message>
<message><source>What it runs on</source><translation>Worauf er läuft</translation></message>
<message><source>Coefficient between belt and rim</source><translation>Reibungszahl zwischen Riemen und Kranz</translation></message>
<message><source>In each run at rest, without the roller</source><translation>In jedem Trum in Ruhe, ohne Spannrolle</translation></message>
<message><source>Pitch diameter per tooth</source><translation>Teilkreisdurchmesser je Zahn</translation></message>
<message><source>Teeth per inch of pitch diameter; 8/10 for a stub tooth (/in)</source><translation>Zähne je Zoll Teilkreisdurchmesser; 8/10 für einen Stumpfzahn (/in)</translation></message>
<message><source>From tooth to tooth on the pitch circle</source><translation>Von Zahn zu Zahn auf dem Teilkreis</translation></message>
<message><source>Length of the teeth across the wheel</source><translation>Länge der Zähne quer über das Rad</translation></message>
<message><source>The diametral pitch that gives a stub tooth's depth: the 10 of 8/10 (/in)</source><translation>Die Zollteilung, die die Höhe eines Stumpfzahns angibt: die 10 in 8/10 (/in)</translation></message>
<message><source>Between the two shafts</source><translation>Zwischen den beiden Wellen</translation></message>
<message><source>Number of teeth</source><translation>Anzahl der Zähne</translation></message>
<message><source>Teeth of the gear that this one runs with</source><translation>Zähne des Rades, mit dem dieses kämmt</translation></message>
<message><source>Pitch radius of the larger wheel over its shaft</source><translation>Teilkreishalbmesser des größeren Rades durch seinen Wellendurchmesser</translation></message>
<message><source>Face width over tooth thickness</source><translation>Zahnbreite durch Zahndicke</translation></message>
<message><source>The pair's play along the pitch circle; each gives half</source><translation>Spiel des Paares auf dem Teilkreis; jedes Rad gibt die Hälfte</translation></message>
<message><source>Whether the teeth have 0.8 of the full depth</source><translation>Ob die Zähne 0,8 der vollen Höhe haben</translation></message>
<message><source>Slope of the cutter's sides</source><translation>Neigung der Werkzeugflanken</translation></message>
<message><source>Height above the pitch circle before any shift, in modules</source><translation>Höhe über dem Teilkreis ohne Profilverschiebung, in Moduln</translation></message>
<message><source>Gap between a tip and the mate's root, in modules</source><translation>Abstand zwischen Zahnkopf und Zahngrund des Gegenrades, in Moduln</translation></message>
<message><source>The curve of the flanks</source><translation>Die Kurve der Flanken</translation></message>
<message><source>Exact on the sphere, or the book's drawing on the back cone</source><translation>Genau auf der Kugel, oder nach dem Buch auf dem Ergänzungskegel</translation></message>
<message><source>Equal addenda, or Gleason's long and short</source><translation>Gleiche Kopfhöhen, oder lang und kurz nach Gleason</translation></message>
<message><source>Whether the tips run to the apex, or alongside the mate's roots</source><translation>Ob die Köpfe zur Kegelspitze laufen oder parallel zum Fußkegel des Gegenrads</translation></message>
<message><source>Outward shift in modules; the mate's is its negative</source><translation>Verschiebung nach außen in Moduln; das Gegenrad hat die entgegengesetzte</translation></message>
<message><source>The teeth's course across the face</source><translation>Verlauf der Zähne über die Breite</translation></message>
<message><source>In the middle of the face</source><translation>In der Mitte der Zahnbreite</translation></message>
<message><source>Radius of the teeth's arc</source><translation>Halbmesser des Zahnbogens</translation></message>
<message><source>Of the first member</source><translation>Des ersten Gliedes</translation></message>
<message><source>ISO's σ_Flim: half of what a root endures (MPa)</source><translation>σ_Flim nach ISO: die Hälfte dessen, was ein Zahnfuß erträgt (MPa)</translation></message>
<message><source>ISO's σ_Hlim: what a flank endures (MPa)</source><translation>σ_Hlim nach ISO: was eine Flanke erträgt (MPa)</translation></message>
<message><source>Young's modulus (MPa)</source><translation>Elastizitätsmodul (MPa)</translation></message>
<message><source>Brinell, of the flanks</source><translation>Nach Brinell, an den Flanken</translation></message>
<message><source>Rz of the flanks (µm)</source><translation>Rz der Flanken (µm)</translation></message>
<message><source>ISO 1328: 5 or 6 ground, 7 or 8 hobbed, 10 milled</source><translation>ISO 1328: 5 oder 6 geschliffen, 7 oder 8 wälzgefräst, 10 formgefräst</translation></message>
<message><source>Against a tooth's breaking</source><translation>Gegen Zahnbruch</translation></message>
<message><source>Against the flanks' pitting</source><translation>Gegen Grübchen</translation></message>
<message><source>Hours under load (h)</source><translation>Stunden unter Last (h)</translation></message>
<message><source>Turns of the driver</source><translation>Umdrehungen des Antriebs</translation></message>
<message><source>At 40 °C (mm²/s)</source><translation>Bei 40 °C (mm²/s)</translation></message>
<message><source>Rz of the fillets (µm)</source><translation>Rz der Fußrundungen (µm)</translation></message>
<message><source>Z_NT and Y_NT, in place of the curves</source><translation>Z_NT und Y_NT, anstelle der Kurven</translation></message>
<message><source>K_v: for the teeth's errors at speed</source><translation>K_v: für Verzahnungsfehler bei Drehzahl</translation></message>
<message><source>K_Hβ: for uneven load across the face</source><translation>K_Hβ: für ungleiche Last über der Breite</translation></message>
<message><source>K_Fβ: the same, at the root</source><translation>K_Fβ: dasselbe am Zahnfuß</translation></message>
<message><source>K_Hα and K_Fα: for uneven load among the teeth</source><translation>K_Hα und K_Fα: für ungleiche Last auf den Zähnen</translation></message>
<message><source>Teeth of the pinion</source><translation>Zähne des Ritzels</translation></message>
<message><source>Teeth of the wheel</source><translation>Zähne des Rades</translation></message>
<message><source>Driver's speed over the driven's; below 1 the wheel drives</source><translation>Treibende durch getriebene Drehzahl; unter 1 treibt das Rad</translation></message>
<message><source>How far the ratio may be missed, as 0.02 or 2 %, for counts with no common factor</source><translation>Wie weit die Übersetzung abweichen darf, als 0,02 oder 2 %, für teilerfremde Zähnezahlen</translation></message>
<message><source>Whether to build teeth that part early, so long as they never jam</source><translation>Ob Zähne gebaut werden, die sich zu früh trennen, solange sie nie klemmen</translation></message>
<message><source>Outward shift in modules; the wheel's is its negative</source><translation>Verschiebung nach außen in Moduln; das Rad hat die entgegengesetzte</translation></message>
<message><source>Modules added to each flank, and taken from the wheel's</source><translation>Zugabe je Flanke in Moduln, die dem Rad genommen wird</translation></message>
<message><source>Radius at the cutter's tip, in modules</source><translation>Kopfradius des Werkzeugs, in Moduln</translation></message>
<message><source>Bicycle is 1/2 × 1/8 in, and derailleur 1/2 × 3/32 in</source><translation>Fahrrad ist 1/2 × 1/8 Zoll, Kettenschaltung 1/2 × 3/32 Zoll</translation></message>
<message><source>Rows of the chain</source><translation>Reihen der Kette</translation></message>
<message><source>Roughly: the nearest belt or chain then fixes it</source><translation>Ungefähr: Der nächste Riemen oder die nächste Kette legt ihn dann fest</translation></message>
<message><source>Pitches of the chain that you have</source><translation>Teilungen der vorhandenen Kette</translation></message>
<message><source>ISO 606's two arcs, or the form of ASME B29.1</source><translation>Die zwei Bögen nach ISO 606 oder die Form nach ASME B29.1</translation></message>
<message><source>Of one row, along the shaft</source><translation>Einer Reihe, längs der Welle</translation></message>
<message><source>What each flank is cut back by from the standard's</source><translation>Um wie viel jede Flanke gegenüber der Norm zurückgenommen wird</translation></message>
<message><source>From pin to pin</source><translation>Von Bolzen zu Bolzen</translation></message>
<message><source>Of the rollers, or of the bushes</source><translation>Der Rollen oder der Buchsen</translation></message>
<message><source>Between the inner plates</source><translation>Zwischen den Innenlaschen</translation></message>
<message><source>Across an inner plate</source><translation>Quer über eine Innenlasche</translation></message>
<message><source>From row to row</source><translation>Von Reihe zu Reihe</translation></message>
<message><source>Leaves or pins of the pinion</source><translation>Zähne oder Stecken des Triebes</translation></message>
<message><source>Between the arbors</source><translation>Zwischen den Wellen</translation></message>
<message><source>Which one drives; either, for two wheels</source><translation>Was treibt; beide, bei zwei Rädern</translation></message>
<message><source>Whose tooth shapes</source><translation>Wessen Zahnformen</translation></message>
<message><source>Round (A), medium (B) or high (C) ogive</source><translation>Runde (A), halbspitze (B) oder spitze (C) Wälzung</translation></message>
<message><source>Whether the pinion has pins between two shrouds</source><translation>Ob das Trieb Stecken zwischen zwei Scheiben hat</translation></message>
<message><source>The lantern's pins</source><translation>Die Stecken des Hohltriebes</translation></message>
<message><source>Measured over a surviving pinion</source><translation>Am vorhandenen Trieb gemessen</translation></message>
<message><source>Measured over a surviving wheel</source><translation>Am vorhandenen Rad gemessen</translation></message>
<message><source>Mean of the depthing tool's two runners</source><translation>Mittel der beiden Einsätze des Eingriffszirkels</translation></message>
<message><source>Of the teeth that have none of their own</source><translation>Für die Verzahnung, die keinen eigenen Wert hat</translation></message>
<message><source>Of the teeth that have none of their own (/in)</source><translation>Für die Verzahnung, die keinen eigenen Wert hat (/in)</translation></message>
<message><source>Radius at the cutter's tip, or of the root fillet, in modules</source><translation>Rundung am Werkzeugkopf oder im Zahnfuß, in Moduln</translation></message>
<message><source>Rounding of the tooth's tip corners, in modules</source><translation>Rundung der Kopfkanten, in Moduln</translation></message>
<message><source>Cuts the tips back at 45° towards both ends</source><translation>Fast die Zahnköpfe an beiden Enden unter 45° an</translation></message>
<message><source>Outward shift of the cutter, in modules</source><translation>Verschiebung des Werkzeugs nach außen, in Moduln</translation></message>
<message><source>Over the tips; without a module it gives that too</source><translation>Über den Zahnköpfen; ohne Modul ergibt er auch diesen</translation></message>
<message><source>Over the roots</source><translation>Über dem Zahngrund</translation></message>
<message><source>Teeth to measure the span over</source><translation>Zähne, über die die Zahnweite gemessen wird</translation></message>
<message><source>Pins or balls to measure with</source><translation>Rollen oder Kugeln zum Messen</translation></message>
<message><source>Teeth per inch of pitch diameter (/in)</source><translation>Zähne je Zoll Teilkreisdurchmesser (/in)</translation></message>
<message><source>Module, shift and backlash are then square to the teeth</source><translation>Modul, Verschiebung und Spiel gelten dann im Normalschnitt</translation></message>
<message><source>Of these teeth</source><translation>Dieser Verzahnung</translation></message>
<message><source>Whether the upper half of the face turns back</source><translation>Ob die obere Hälfte der Zähne zurückläuft</translation></message>
<message><source>From the shaft to the pin: half the stroke</source><translation>Von der Welle zum Zapfen: der halbe Hub</translation></message>
<message><source>One web, a disc, or two webs and the shaft in one piece</source><translation>Ein Arm, eine Scheibe, oder zwei Arme mit der Achse aus einem Stück</translation></message>
<message><source>Force on the pin</source><translation>Kraft am Zapfen</translation></message>
<message><source>The crank pin</source><translation>Der Kurbelzapfen</translation></message>
<message><source>Its bearing length</source><translation>Seine tragende Länge</translation></message>
<message><source>Around the pin</source><translation>Um den Zapfen</translation></message>
<message><source>Along the pin</source><translation>Längs des Zapfens</translation></message>
<message><source>The web's depth over its thickness at the shaft</source><translation>Höhe des Kurbelarms durch seine Dicke, an der Welle</translation></message>
<message><source>The web, at the shaft</source><translation>Der Kurbelarm, an der Welle</translation></message>
<message><source>The web, along the shaft</source><translation>Der Kurbelarm, längs der Welle</translation></message>
<message><source>The crank's shaft</source><translation>Die Kurbelwelle</translation></message>
<message><source>The shaft on each side</source><translation>Die Welle auf jeder Seite</translation></message>
<message><source>Diameter of the hole</source><translation>Durchmesser der Bohrung</translation></message>
<message><source>Along the shaft</source><translation>Längs der Welle</translation></message>
<message><source>Coefficient of friction between the teeth</source><translation>Reibungszahl zwischen den Zähnen</translation></message>
<message><source>How the shaft angle is shared between the helices</source><translation>Wie der Achsenwinkel auf die Schrägen verteilt wird</translation></message>
<message><source>The wheel has the rest</source><translation>Das Rad erhält den Rest</translation></message>
<message><source>Of the pinion</source><translation>Des Ritzels</translation></message>
<message><source>Which curve</source><translation>Welche Kurve</translation></message>
<message><source>Half the axis along X</source><translation>Halbachse längs X</translation></message>
<message><source>Half the axis along Y</source><translation>Halbachse längs Y</translation></message>
<message><source>From the vertex along X to the ends</source><translation>Vom Scheitel längs X bis zu den Enden</translation></message>
<message><source>From the axis to each end</source><translation>Von der Achse zu jedem Ende</translation></message>
<message><source>The circle that is rolled on</source><translation>Der Grundkreis, auf dem gewälzt wird</translation></message>
<message><source>The circle that rolls</source><translation>Der Erzeugungskreis</translation></message>
<message><source>From cusp to cusp, this many times</source><translation>Von Spitze zu Spitze, so viele Male</translation></message>
<message><source>How far the thread is unwound</source><translation>Wie weit der Faden abgewickelt wird</translation></message>
<message><source>The true curve, or compass arcs</source><translation>Die genaue Kurve, oder Zirkelbögen</translation></message>
<message><source>Steps in a quarter, half arch or branch</source><translation>Teile je Viertel, halbem Bogen oder Ast</translation></message>
<message><source>Whether to draw the normal at each division</source><translation>Ob an jedem Teilpunkt die Normale gezeichnet wird</translation></message>
<message><source>Length of each normal</source><translation>Länge jeder Normalen</translation></message>
<message><source>Input's speed over the output's: the lobes of a disc</source><translation>Antriebsdrehzahl durch Abtriebsdrehzahl: die Kurvenabschnitte einer Scheibe</translation></message>
<message><source>Through the centers of the ring's pins</source><translation>Durch die Mitten der Bolzen des Rings</translation></message>
<message><source>From the input's axis to a disc's</source><translation>Von der Antriebsachse zur Achse einer Scheibe</translation></message>
<message><source>Of the ring's pins</source><translation>Der Bolzen des Rings</translation></message>
<message><source>Two discs balance each other</source><translation>Zwei Scheiben gleichen sich aus</translation></message>
<message><source>Thickness of a disc</source><translation>Dicke einer Scheibe</translation></message>
<message><source>Between a disc and any pin</source><translation>Zwischen einer Scheibe und jedem Bolzen</translation></message>
<message><source>Number of output pins</source><translation>Zahl der Abtriebsbolzen</translation></message>
<message><source>Of those pins, or of rollers on them</source><translation>Dieser Bolzen oder der Rollen darauf</translation></message>
<message><source>Through their centers</source><translation>Durch ihre Mitten</translation></message>
<message><source>For the output shaft</source><translation>Für die Abtriebswelle</translation></message>
<message><source>Between the eccentric and each disc</source><translation>Zwischen dem Exzenter und jeder Scheibe</translation></message>
<message><source>For the input shaft</source><translation>Für die Antriebswelle</translation></message>
<message><source>Between the shafts; profile shift takes up a misfit</source><translation>Zwischen den Wellen; Profilverschiebung gleicht Abweichungen aus</translation></message>
<message><source>Whether the wheel is a ring around the pinion</source><translation>Ob das Rad als Hohlrad das Ritzel umgibt</translation></message>
<message><source>Taken off each flank at its tip</source><translation>Rücknahme jeder Flanke am Kopf</translation></message>
<message><source>Whether the tips are relieved by as much as the teeth bend</source><translation>Ob die Köpfe um die Durchbiegung der Zähne zurückgenommen werden</translation></message>
<message><source>How far down it begins</source><translation>Wie tief unter dem Kopf sie beginnt</translation></message>
<message><source>Taken off the pinion's or planets' flanks at each end</source><translation>Rücknahme der Ritzel- oder Planetenflanken an jedem Ende</translation></message>
<message><source>Whether those flanks are crowned to suit the accuracy grade</source><translation>Ob diese Flanken passend zur Qualität ballig werden</translation></message>
<message><source>Radial lines, or arcs too</source><translation>Radiale Linien, oder ebenfalls Kreisbögen</translation></message>
<message><source>Action before the line of centers</source><translation>Eingriff vor der Zentrallinie</translation></message>
<message><source>Action after the line of centers</source><translation>Eingriff nach der Zentrallinie</translation></message>
<message><source>One flank of the first external wheel, whose tooth is centered on +X</source><translation>Eine Flanke des ersten Außenrades, dessen Zahn auf +X steht</translation></message>
<message><source>The module in the plane of turning</source><translation>Der Modul im Stirnschnitt</translation></message>
<message><source>From tooth to tooth in the plane of turning, or along a rack</source><translation>Von Zahn zu Zahn im Stirnschnitt oder längs der Zahnstange</translation></message>
<message><source>Of the first member; a herringbone's lower half</source><translation>Des ersten Gliedes; bei Pfeilzähnen der unteren Hälfte</translation></message>
<message><source>Of ISO 6336</source><translation>Der ISO 6336</translation></message>
<message><source>Metal teeth are rated in oil</source><translation>Metallzähne werden mit Öl gerechnet</translation></message>
<message><source>Round the open gears (°C)</source><translation>Um die offenen Räder (°C)</translation></message>
<message><source>The share of any ten minutes that it runs</source><translation>Der Anteil von zehn Minuten, in dem es läuft</translation></message>
<message><source>f_ZCa: 1.2 for plain flanks, 1.07 if relieved, 1 if that was analyzed</source><translation>f_ZCa: 1,2 ohne Korrektur, 1,07 mit Rücknahme, 1 nach einer Lastverteilungsrechnung</translation></message>
<message><source>The circle that rolls this member's flanks and its mate's faces</source><translation>Der Kreis, der die Füße dieses Rades und die Köpfe des Gegenrades erzeugt</translation></message>
<message><source>Outside of the ring</source><translation>Außenmaß des Hohlrades</translation></message>
<message><source>Input's speed over the output's; 1:60 speeds up</source><translation>Antriebsdrehzahl durch Abtriebsdrehzahl; 1:60 übersetzt ins Schnelle</translation></message>
<message><source>Number of pairs</source><translation>Zahl der Radpaare</translation></message>
<message><source>Of any gear</source><translation>Jedes Rades</translation></message>
<message><source>How far the ratio may be missed for fewer teeth, as 0.02 or 2 %</source><translation>Wie weit die Übersetzung zugunsten weniger Zähne abweichen darf, etwa 0,02 oder 2 %</translation></message>
<message><source>The change gears to choose from, as 20 25 30</source><translation>Die Wechselräder zur Auswahl, etwa 20 25 30</translation></message>
<message><source>Driver and driven gear of each stage, as 12:48 12:60</source><translation>Treibendes und getriebenes Rad jeder Stufe, etwa 12:48 12:60</translation></message>
<message><source>Of every stage</source><translation>Jeder Stufe</translation></message>
<message><source>Of every stage (/in)</source><translation>Jeder Stufe (/in)</translation></message>
<message><source>One for each stage, as 1 1.5</source><translation>Einer für jede Stufe, etwa 1 1,5</translation></message>
<message><source>Between the teeth, for the efficiency</source><translation>Zwischen den Zähnen, für den Wirkungsgrad</translation></message>
<message><source>As a gear pair's, or as a clock pair's</source><translation>Wie bei einem Radpaar oder wie bei einem Uhreneingriff</translation></message>
<message><source>Of each stage's smaller gear</source><translation>Des kleineren Rades jeder Stufe</translation></message>
<message><source>Of each stage's larger gear</source><translation>Des größeren Rades jeder Stufe</translation></message>
<message><source>Of plates, pillars and spacers</source><translation>Der Platinen, Pfeiler und Distanzhülsen</translation></message>
<message><source>Hours under load, for teeth and ball bearings (h)</source><translation>Stunden unter Last, für Zähne und Kugellager (h)</translation></message>
<message><source>How the shafts stand</source><translation>Wie die Wellen stehen</translation></message>
<message><source>Between neighboring stages</source><translation>Zwischen benachbarten Stufen</translation></message>
<message><source>Two gears on a shaft, or one piece</source><translation>Zwei Räder auf einer Welle oder ein Stück</translation></message>
<message><source>Adds shafts and plates, with these bearings</source><translation>Fügt Wellen und Platinen mit dieser Lagerung hinzu</translation></message>
<message><source>Of each plate</source><translation>Jeder Platine</translation></message>
<message><source>A motor whose own shaft is the input</source><translation>Ein Motor, dessen eigene Welle der Antrieb ist</translation></message>
<message><source>Of the first gear</source><translation>Des ersten Rades</translation></message>
<message><source>Of the intermediate gears, and of all change gears</source><translation>Der Zwischenräder und aller Wechselräder</translation></message>
<message><source>Of the last gear</source><translation>Des letzten Rades</translation></message>
<message><source>Of the larger wheels</source><translation>Der größeren Räder</translation></message>
<message><source>Along the common line, from the throat to the faces' middle</source><translation>Auf der Berührungslinie, von der Kehle bis zur Radmitte</translation></message>
<message><source>Along the common line, or a screw that touches it at the throat</source><translation>Längs der Berührlinie, oder eine Schraube, die sie in der Kehle berührt</translation></message>
<message><source>Which way the teeth lean</source><translation>Wohin sich die Zähne neigen</translation></message>
<message><source>Teeth of the sun</source><translation>Zähne des Sonnenrades</translation></message>
<message><source>Teeth of each planet</source><translation>Zähne jedes Planeten</translation></message>
<message><source>Teeth of the ring; its shift takes up a misfit</source><translation>Zähne des Hohlrades; seine Profilverschiebung gleicht Abweichungen aus</translation></message>
<message><source>Number of planets</source><translation>Anzahl der Planeten</translation></message>
<message><source>Driver's speed over the output's; by default, sun to carrier</source><translation>Antriebsdrehzahl durch Abtriebsdrehzahl; ohne Angabe von der Sonne zum Steg</translation></message>
<message><source>What stands still; the sun drives, or else the ring</source><translation>Was stillsteht; die Sonne treibt, sonst das Hohlrad</translation></message>
<message><source>Sets in series, with their rings held</source><translation>Sätze hintereinander, mit festgehaltenen Hohlrädern</translation></message>
<message><source>K_γ: for the planet that carries most</source><translation>K_γ: für den höchstbelasteten Planeten</translation></message>
<message><source>From the roots to the outside</source><translation>Vom Zahnfuß nach außen</translation></message>
<message><source>Within the tips</source><translation>Innerhalb der Zahnköpfe</translation></message>
<message><source>Over the tips</source><translation>Über den Zahnköpfen</translation></message>
<message><source>Whether to build the carrier, with its pins</source><translation>Ob der Steg mit seinen Bolzen gebaut wird</translation></message>
<message><source>Of its plate</source><translation>Seiner Scheibe</translation></message>
<message><source>For its shaft</source><translation>Für seine Welle</translation></message>
<message><source>What the belt runs on</source><translation>Worauf der Riemen läuft</translation></message>
<message><source>To the crown's top, the cord's center, a V-belt's datum line, or the largest step</source><translation>Bis zum Scheitel der Wölbung, zur Schnurmitte, zur Richtbreite eines Keilriemens oder zur größten Stufe</translation></message>
<message><source>Twice the radius</source><translation>Der doppelte Halbmesser</translation></message>
<message><source>Radius over shaft: 6 to 7, up to 12 if steep</source><translation>Halbmesser durch Welle: 6 bis 7, bei starker Übersetzung bis 12</translation></message>
<message><source>Of the rim, of one step, or between the flanges</source><translation>Des Kranzes, einer Stufe, oder zwischen den Borden</translation></message>
<message><source>Rise of the middle over the edges</source><translation>Überhöhung der Mitte über die Ränder</translation></message>
<message><source>Over the face</source><translation>Über der Lauffläche</translation></message>
<message><source>Of the round cord</source><translation>Der runden Schnur</translation></message>
<message><source>Over the lips; less for a cord that stands out as a tire</source><translation>Über den Rändern; kleiner für eine Schnur, die als Reifen vorsteht</translation></message>
<message><source>Number of steps</source><translation>Anzahl der Stufen</translation></message>
<message><source>Largest step over smallest</source><translation>Größte durch kleinste Stufe</translation></message>
<message><source>To the twin cone, for one belt length on all steps</source><translation>Zur Gegenrolle, für gleiche Riemenlänge auf allen Stufen</translation></message>
<message><source>Of the V-belt</source><translation>Des Keilriemens</translation></message>
<message><source>Number of belts side by side</source><translation>Zahl der Riemen nebeneinander</translation></message>
<message><source>Number of teeth on the rack</source><translation>Anzahl der Zähne der Zahnstange</translation></message>
<message><source>The rack gets enough teeth to be this long</source><translation>Die Zahnstange erhält genug Zähne für diese Länge</translation></message>
<message><source>From the rack's back to its pitch line</source><translation>Vom Rücken der Zahnstange zur Teillinie</translation></message>
<message><source>Teeth of the wheel that this one runs with</source><translation>Zähne des Rades, mit dem dieses kämmt</translation></message>
<message><source>The circle that rolls this member's faces and its mate's flanks</source><translation>Der Kreis, der die Köpfe dieses Rades und die Füße des Gegenrades erzeugt</translation></message>
<message><source>Within the tips; without a module it gives that too</source><translation>Innerhalb der Zahnköpfe; ohne Modul ergibt er auch diesen</translation></message>
<message><source>The pinion's shift, in modules</source><translation>Profilverschiebung des Ritzels, in Moduln</translation></message>
<message><source>Keeps only so many teeth, about +X</source><translation>Behält nur so viele Zähne, um +X</translation></message>
<message><source>What each side is taken back by at the tips</source><translation>Um wie viel jede Seite am Kopf zurückgenommen wird</translation></message>
<message><source>As measured over span_teeth; it gives the module, or else the thickness</source><translation>Über die Messzähnezahl gemessen; ergibt den Modul oder sonst die Zahndicke</translation></message>
<message><source>The belt's teeth; gt2 has a pitch of 2 mm</source><translation>Die Zähne des Riemens; gt2 hat 2 mm Teilung</translation></message>
<message><source>Of the belt that you have</source><translation>Des vorhandenen Riemens</translation></message>
<message><source>Of that belt, on its pitch line</source><translation>Dieses Riemens, auf seiner Wirklinie</translation></message>
<message><source>Of the teeth, between the flanges</source><translation>Der Zähne, zwischen den Bordscheiben</translation></message>
<message><source>At a flange's edge</source><translation>Am Rand einer Bordscheibe</translation></message>
<message><source>Number of flanges; a single one is on the hub's side</source><translation>Zahl der Bordscheiben; eine einzelne sitzt auf der Nabenseite</translation></message>
<message><source>Over the flanges</source><translation>Über die Bordscheiben</translation></message>
<message><source>Whether it runs loose, with teeth or without</source><translation>Ob sie lose läuft, mit oder ohne Zähne</translation></message>
<message><source>The ball bearing that it gets a seat for</source><translation>Das Kugellager, für das sie einen Sitz erhält</translation></message>
<message><source>Where the belt runs</source><translation>Wo der Riemen läuft</translation></message>
<message><source>At the datum line</source><translation>An der Richtbreite</translation></message>
<message><source>Of the belt that you have, on its datum line</source><translation>Des vorhandenen Riemens, als Richtlänge</translation></message>
<message><source>As a classical belt is marked: 42 in for an A42</source><translation>Wie ein klassischer Riemen bezeichnet ist: 42 Zoll für einen A42</translation></message>
<message><source>Worm's speed over the wheel's</source><translation>Drehzahl der Schnecke durch die des Rades</translation></message>
<message><source>Number of threads</source><translation>Anzahl der Schraubengänge</translation></message>
<message><source>Pitch diameter of the worm</source><translation>Mittenkreisdurchmesser der Schnecke</translation></message>
<message><source>Over the thread</source><translation>Über dem Gewinde</translation></message>
<message><source>Assumed in sizing the wheel</source><translation>Zur Bemessung des Rades angenommen</translation></message>
<message><source>Of the thread</source><translation>Des Gewindes</translation></message>
<message><source>Straight in its axial section (ZA), involute (ZI), or of cycloids there</source><translation>Im Achsschnitt gerade (ZA), evolventisch (ZI), oder dort aus Zykloiden</translation></message>
<message><source>The circle that rolls the cycloids</source><translation>Der Kreis, der die Zykloiden erzeugt</translation></message>
<message><source>Line contact, or a plain helical gear's point</source><translation>Linienberührung, oder Punktberührung eines Schrägstirnrades</translation></message>
<message><source>How the wheel's bronze is cast</source><translation>Wie die Bronze des Rades gegossen ist</translation></message>
<message><source>Over the tips, in the middle of the face; it finds the module if that is left out</source><translation>Über den Köpfen in der Mitte der Breite; ohne Modul ergibt er diesen</translation></message>
<message><source>Over the throat's shoulders</source><translation>Über die Schultern der Kehle</translation></message>
<message><source>The shaft, in one piece with the worm</source><translation>Die Welle, aus einem Stück mit der Schnecke</translation></message>
<message><source>Length of the thread</source><translation>Länge des Gewindes</translation></message>
<message><source>At each end of the thread</source><translation>An jedem Ende des Gewindes</translation></message>
</context></TS>