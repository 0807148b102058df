"""Lee and Shiaw's diffusion models of cars and motorcycles."""
