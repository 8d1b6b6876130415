"""What every calculator is made of."""
