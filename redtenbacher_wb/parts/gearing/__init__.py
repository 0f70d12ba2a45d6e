"""What all gears share: tooth inputs, tooth size, and the sizing of each tooth form."""
