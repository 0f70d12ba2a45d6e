"""One small pure function per formula. Lengths are mm and angles degrees unless stated."""
