"""Fatigue and yield at the notches of steel shafts and rods. docs/methods/fatigue.md describes the method."""
