<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-kalles-fraktaler">
    <comment>Kalles Fraktaler location or palette</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.kfr"/>
    <glob pattern="*.kfp"/>
  </mime-type>
  <mime-type type="application/x-fractint">
    <comment>Fractint locations or formulas</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.par"/>
    <glob pattern="*.frm"/>
  </mime-type>
  <mime-type type="application/x-xaos-position">
    <comment>XaoS position</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.xpf"/>
  </mime-type>
  <mime-type type="application/x-ultra-fractal">
    <comment>Ultra Fractal locations or gradients</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.upr"/>
    <glob pattern="*.ugr"/>
  </mime-type>
</mime-info>
