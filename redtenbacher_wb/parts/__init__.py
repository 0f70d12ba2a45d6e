"""Parameters to dimensions to solids. Each module in `kinds` is one kind of part."""
