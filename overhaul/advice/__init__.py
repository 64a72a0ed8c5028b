"""What-ifs around a plan: spares to buy, ways out of a shortage, risks, and the staff's own plan."""
