"""RR394's static disaggregate model (7.3.1.1): three saturating logits, fitted to households and applied to zones."""
