; Two formulas, for the tests.
Lambda(XAXIS) {
  z = 0.5:
  z = pixel*z*(1 - z) + p1
  |z| <= 64
}

Switch { ; it branches
  z = pixel:
  if (real(z) >= 0)
    z = (z - 1)*(0.6, 1.1)
  else
    z = (z + 1)*(0.6, 1.1)
  endif
  |z| < 4
}
