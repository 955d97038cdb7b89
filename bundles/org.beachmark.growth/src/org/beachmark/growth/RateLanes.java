package org.beachmark.growth;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.api.crack.CrackLanes;
import org.beachmark.api.crack.Geometry;
import org.beachmark.api.crack.TipLanes;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.math.Lanes;
import org.eclipse.jdt.annotation.Nullable;

/** The mean growth of a cycle at both tips, for many cracks side by side. */
final class RateLanes implements TipLanes {
  /** For fewer samples, setting up the models' lanes costs more than it gains. */
  private static final int FEWEST = 4;

  private final Specimen[] specimens;
  private final CrackLanes cracks;
  private final TipLanes intensity;
  private final @Nullable LineLanes lines;
  private final double[] deepIntensity;
  private final double[] surfaceIntensity;

  RateLanes(Specimen[] specimens, CrackLanes cracks) {
    this.specimens = specimens;
    this.cracks = cracks;
    boolean many = specimens.length >= FEWEST;
    intensity = many ? intensityLanes(specimens, cracks) : oneByOne(specimens, cracks);
    lines = many ? LineLanes.of(specimens, cracks.lanes()) : null;
    deepIntensity = cracks.lanes().scratch();
    surfaceIntensity = cracks.lanes().scratch();
  }

  @Override
  public void fill(double[] deep, double[] surface) {
    intensity.fill(deepIntensity, surfaceIntensity);
    LineLanes quick = lines;
    boolean done =
        quick != null
            && quick.fill(deepIntensity, deep)
            && (!specimens[0].hasTwoTips() || quick.fill(surfaceIntensity, surface));
    // This way also names the model that is at fault, if the quick one met a bad number.
    if (!done) {
      fillOneByOne(deep, surface);
    }
  }

  private void fillOneByOne(double[] deep, double[] surface) {
    Lanes lanes = cracks.lanes();
    for (int lane = 0; lane < lanes.count(); lane++) {
      Tips rates =
          specimens[lanes.sample(lane)]
              .rates()
              .at(cracks.crack(lane), new Tips(deepIntensity[lane], surfaceIntensity[lane]));
      deep[lane] = rates.deep();
      surface[lane] = rates.surface();
    }
  }

  private static TipLanes intensityLanes(Specimen[] specimens, CrackLanes cracks) {
    Geometry first = specimens[0].model().geometry();
    List<Geometry> geometries = new ArrayList<>(specimens.length);
    double[] membrane = new double[specimens.length];
    double[] bending = new double[specimens.length];
    for (int i = 0; i < specimens.length; i++) {
      CrackGrowth model = specimens[i].model();
      if (model.geometry().getClass() != first.getClass()) {
        return oneByOne(specimens, cracks);
      }
      geometries.add(model.geometry());
      membrane[i] = model.stressing().unitMembrane();
      bending[i] = model.stressing().unitBending();
    }
    return first.intensityLanes(geometries, membrane, bending, cracks);
  }

  private static TipLanes oneByOne(Specimen[] specimens, CrackLanes cracks) {
    return TipLanes.of(cracks, i -> specimens[i].body().unitIntensity());
  }
}
