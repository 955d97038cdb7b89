package org.beachmark.geometry.welds;

import java.util.Optional;
import org.beachmark.api.Model;
import org.beachmark.api.Notes;
import org.beachmark.api.Param;
import org.beachmark.api.crack.Crack;
import org.beachmark.api.crack.TipField;
import org.beachmark.api.crack.Tips;
import org.beachmark.api.crack.Weld;
import org.beachmark.api.sketch.Measure;

/** The three-dimensional weld-toe solutions. Polynomials are listed from the highest power. */
@Model(
    label = "Weld toe, 3D",
    doc =
        "Mk from three-dimensional analyses, for both points of the front, under membrane and bending stress. Outside its range the arguments are held at the edge.",
    equation = "Bowness and Lee's four fits in a/B, a/c and L/B, each at least 1",
    source = "BS 7910 annex M, from two public transcriptions, which differ in eight coefficients",
    range = "a/B from 0.005 to 0.9; a/c from 0.1 to 1; L/B from 0.5, and capped at 2.75",
    keywords = {"Mk", "magnification", "fillet weld", "attachment", "stiffener", "BS 7910"})
public record Toe3d(
    @Param(
            label = "Attachment length",
            symbol = "L",
            doc = "Attachment length L, from toe to toe",
            unit = "mm",
            above = 0,
            example = "40",
            quantity = "toe to toe")
        double length)
    implements Weld {
  /** One of the fits, in x = a/B, r = a/c and l = L/B. */
  private interface Fit {
    double at(double x, double r, double l);
  }

  @Override
  public Optional<Measure> toeToToeDimension() {
    return Optional.of(Measure.length("L", length, "length"));
  }

  @Override
  public TipField membrane(double thickness) {
    return heldInRange(thickness, Toe3d::deepMembrane, Toe3d::surfaceMembrane);
  }

  @Override
  public TipField bending(double thickness) {
    return heldInRange(thickness, Toe3d::deepBending, Toe3d::surfaceBending);
  }

  @Override
  public void checkRange(Crack crack, double thickness, Notes notes) {
    double x = crack.depth() / thickness;
    double r = crack.depth() / crack.halfLength();
    if (x < 0.005 || x > 0.9 + 1e-9) {
      notes.warn("a/B is outside 0.005 to 0.9, the range of the 3D Mk, which is held at its edge");
    }
    if (r < 0.1 || r > 1 + 1e-9) {
      notes.warn("a/c is outside 0.1 to 1, the range of the 3D Mk, which is held at its edge");
    }
    if (length < 0.5 * thickness) {
      notes.warn("L/B is below 0.5, the range of the 3D Mk, which is held at its edge");
    }
  }

  private TipField heldInRange(double thickness, Fit deep, Fit surface) {
    double l = Math.max(0.5, Math.min(2.75, length / thickness));
    return crack -> {
      double x = Math.max(0.005, Math.min(0.9, crack.depth() / thickness));
      double r = Math.max(0.1, Math.min(1, crack.depth() / crack.halfLength()));
      return new Tips(Math.max(1, deep.at(x, r, l)), Math.max(1, surface.at(x, r, l)));
    };
  }

  private static double deepMembrane(double x, double r, double l) {
    double exponent =
        p(r, -1.0343, -0.15657, 1.3409)
            + Math.pow(1.3218 * Math.pow(r, -0.61153) * x, p(r, -0.87238, 1.2788));
    double f1 =
        0.43358 * Math.pow(x, exponent)
            + 0.93163 * Math.exp(Math.pow(x, -0.050966))
            + p(r, -0.46190, 0.67090, -0.37571, 4.6511);
    double f2 = -0.21521 * Math.pow(1 - x, 176.4199) + 2.8141 * Math.pow(x, -0.10740 * x);
    double f3 =
        0.33994 * Math.pow(x, p(l, -0.015647, 0.090889, -0.17180, -0.24587))
            + 1.9493 * Math.pow(x, 0.23003)
            + p(
                x,
                p(l, -0.20136, 0.93311, -0.41496),
                p(l, 0.20188, -0.97857, 0.068225),
                p(l, -0.027338, 0.12551, -11.218));
    return f1 + f2 + f3;
  }

  private static double deepBending(double x, double r, double l) {
    if (x > 0.5) {
      return 1;
    }
    double exponent =
        p(r, -0.014992, -0.021401, -0.23851)
            + Math.pow(0.61775 * Math.pow(r, -1.0278) * x, p(r, 0.00013242, -1.4744));
    double f1 =
        0.065916 * Math.pow(x, exponent)
            + 0.52086 * Math.exp(Math.pow(x, -0.10364))
            + p(r, -0.28783, 0.58706, -0.37198, -0.89887);
    double f2 =
        -0.021950 * Math.pow(1 - x, 2.8086)
            + 0.021403 * Math.pow(x, p(x, -17.195, 12.468, -0.51662));
    double f3 =
        0.23344 * Math.pow(x, p(l, -0.059798, 0.38091, -0.802202, 0.31906))
            - 0.14827 * Math.pow(x, -0.20077)
            + p(
                x,
                p(l, -0.35848, 1.3975, -1.7535),
                p(l, 0.31288, -1.3599, 1.6611),
                p(l, -0.001470, -0.0025074, -0.0089846));
    return f1 + f2 + f3;
  }

  private static double surfaceMembrane(double x, double r, double l) {
    double u = 1 / r;
    double f1 =
        p(u, 0.0078157, -0.070664, 1.8508)
                * Math.pow(
                    x,
                    p(
                        u,
                        p(l, -0.000054546, 0.00013651, -0.00047844),
                        p(l, 0.00049192, -0.0013595, 0.011400),
                        p(l, 0.0071654, -0.033399, -0.25064)))
            + p(u, -0.018640, 0.24311, -1.7644)
                * Math.pow(
                    1 - x,
                    p(
                        u,
                        p(l, -0.0016713, 0.0090620, -0.016479),
                        p(l, -0.0031615, -0.010944, 0.13967),
                        p(l, -0.045206, 0.32380, -0.68935, 1.4954)));
    double f2 =
        p(r, -0.28639, 0.35411, 1.6430) * Math.pow(x, p(r, -0.25473, 0.40928, 0.0021892))
            + 0.27449 * Math.pow(1 - x, p(r, 37.423, -15.741, 64.903));
    double f3 =
        p(l, -0.10553, 0.59894, -1.0942, -1.2650) * Math.pow(x, 0.75429)
            + p(l, 0.043891, -0.24898, 0.44732, 0.60136)
                * Math.exp(Math.pow(x, p(r, -0.011411, 0.004369, 0.51732)));
    return f1 * f2 * f3;
  }

  private static double surfaceBending(double x, double r, double l) {
    double u = 1 / r;
    double f1 =
        p(u, 0.0023232, -0.00037156, 4.5985)
                * Math.pow(
                    x,
                    p(
                        u,
                        p(l, -0.000044010, 0.00014425, -0.00086706),
                        p(l, 0.00039951, -0.0013715, 0.014251),
                        p(l, 0.0046169, -0.017917, -0.16335)))
            + p(u, -0.018524, 0.27810, -5.4253)
                * Math.pow(
                    1 - x,
                    p(
                        u,
                        p(l, -0.00037981, 0.0025078, 0.00014693),
                        p(l, -0.0038508, 0.0023212, -0.026862),
                        p(l, -0.011911, 0.082625, -0.16086, 1.2302)))
            + p(x, 0.27798, -1.2144, -2.4680, 0.099981);
    double f2 =
        p(r, -0.35006, 0.40768, 1.7053) * Math.pow(x, p(r, -0.25922, 0.39566, 0.011759))
            + 0.24988 * Math.pow(1 - x, p(r, 6.5964, 55.787, 37.053));
    double f3 =
        p(l, -0.14895, 0.815, -1.4795, -0.89808) * Math.pow(x, 0.94761)
            + p(l, 0.055459, -0.30180, 0.54154, 0.53433)
                * Math.exp(Math.pow(x, p(r, -0.01343, 0.0066702, 0.75939)));
    return f1 * f2 * f3;
  }

  /** A polynomial by Horner's rule, with its coefficients from the highest power down. */
  private static double p(double at, double... coefficients) {
    double sum = 0;
    for (double coefficient : coefficients) {
      sum = sum * at + coefficient;
    }
    return sum;
  }
}
