"""What a question states: an axiom, a comparison or a claim, with its instances, its formula and its replay."""
