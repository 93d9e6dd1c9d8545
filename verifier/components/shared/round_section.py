"""Area A, second moment J and section modulus W of a round section, from its diameter d and its bore d_i."""

BAR = {"A": "pi * d^2 / 4", "J": "pi * d^4 / 64", "W": "pi * d^3 / 32"}
TUBE = {"A": "pi * (d^2 - d_i^2) / 4", "J": "pi * (d^4 - d_i^4) / 64", "W": "pi * (d^4 - d_i^4) / (32 * d)"}
