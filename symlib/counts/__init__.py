"""Characters, Kostka numbers and Littlewood-Richardson coefficients, counted without listing tableaux."""
