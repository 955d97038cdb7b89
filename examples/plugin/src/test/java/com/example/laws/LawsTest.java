package com.example.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.api.crack.TipCycle;
import org.beachmark.api.testing.Contracts;
import org.junit.jupiter.api.Test;

class LawsTest {
  private final ClosureLaw closure = new ClosureLaw(1e-12, 3, 0.5, 0.4, 50);
  private final PlateauLaw plateau = new PlateauLaw(1e-12, 3, 100, 200);

  @Test
  void keepTheContractOfALaw() {
    Contracts.checkLaw(closure);
    Contracts.checkLaw(plateau);
  }

  @Test
  void matchHandCalculations() {
    // 1e-12 (0.7 x 100)^3
    assertEquals(3.43e-7, closure.rate(TipCycle.of(100, 0.5, 1)), 1e-16);
    // 1e-12 x 100^3, and eight times that at twice the plateau's end
    assertEquals(1e-6, plateau.rate(TipCycle.of(150, 0, 1)), 1e-16);
    assertEquals(8e-6, plateau.rate(TipCycle.of(400, 0, 1)), 1e-16);
  }
}
