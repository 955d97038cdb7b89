package org.example.lanes;

import java.util.List;
import org.beachmark.api.Model;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.CrackLanes;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.TipLanes;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.math.LaneMath;
import org.beachmark.api.math.Lanes;

/** A geometry with a form for lanes, written against API 1.1. */
@Model(label = "Slit")
public record Slit(
    @Param(doc = "Geometry factor", above = 0) double y,
    @Param(doc = "Factor in lanes alone, which shows that they are used", orElse = "1")
        double inLanes)
    implements Geometry {
  @Override
  public Crack initialCrack() {
    return new Crack(0.5, 0);
  }

  @Override
  public TipField intensity(double membrane, double bending) {
    TipField k = crack -> new Tips(y * membrane * Math.sqrt(Math.PI * crack.depth()), 0);
    return k.jumpingAt(2);
  }

  @Override
  public TipLanes intensityLanes(
      List<? extends Geometry> samples, double[] membrane, double[] bending, CrackLanes cracks) {
    Lanes lanes = cracks.lanes();
    double[] factor = lanes.column();
    for (int i = 0; i < samples.size(); i++) {
      Slit slit = (Slit) samples.get(i);
      factor[i] = slit.inLanes * slit.y * membrane[i] * Math.sqrt(Math.PI);
    }
    double[] logDepth = cracks.logDepth();
    return (deep, surface) -> {
      int count = lanes.count();
      for (int i = 0; i < count; i++) {
        deep[i] = factor[i] * LaneMath.exp(logDepth[i] / 2);
      }
    };
  }
}
