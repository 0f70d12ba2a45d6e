"""Everything inside a wheel's rim, shared by pulleys and gears: bore, key, hub, web and arms."""
