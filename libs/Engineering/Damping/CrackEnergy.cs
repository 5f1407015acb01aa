namespace FleetCorrosion.Engineering.Damping;

/// <summary>The limiting decrement from the energy that a crack releases (G).</summary>
internal static class CrackEnergy
{
    /// <summary><c>Wd = (σ²π·t/E)·∫ l·Y² dl</c> up to <c>lc = (K1c/σ0.2)²/(πY²)</c>, for a constant <c>Y</c>.</summary>
    public static double ReleasedJ(
        double stressMpa, double thicknessMm, double modulusMpa, double toughnessMpaSqrtM, double yieldMpa, double geometryFactor)
    {
        var y2 = Math.Pow(Require.Positive(geometryFactor), 2);
        var criticalM = Math.Pow(Require.Positive(toughnessMpaSqrtM) / Require.Positive(yieldMpa), 2) / (Math.PI * y2);
        var pascals = 1e6 * Math.Pow(Require.Positive(stressMpa), 2) / Require.Positive(modulusMpa);
        return pascals * Math.PI * (Require.Positive(thicknessMm) / 1000) * y2 * criticalM * criticalM / 2;
    }

    /// <summary><c>δd = Wd / (2·Wc)</c>.</summary>
    public static double CrackDecrement(double releasedJ, double elasticEnergyJ) =>
        releasedJ / (2 * Require.Positive(elasticEnergyJ));
}

/// <summary>
/// One test to failure: the loss per cycle <c>Wt</c>, the crack's decrement <c>δd</c>, and the rise <c>δm − δ0</c>.
/// </summary>
internal readonly record struct DampingTest(double LossPerCycleJ, double CrackDecrement, double DecrementRise);

/// <summary>The share of the loss per cycle that does no damage, <c>(W₋₁/Wt)^β</c> (G).</summary>
internal sealed record HarmlessLoss(double FatigueLimitLossJ, double Beta)
{
    /// <summary>Solves <c>1 − δd/(δm − δ0) = (W₋₁/Wt)^β</c> at two stresses.</summary>
    public static HarmlessLoss From(IReadOnlyList<DampingTest> tests)
    {
        Require.That(tests.Count == 2, nameof(tests), "give exactly two tests, at different stresses.");
        var shares = tests
            .Select(test => Math.Log(1 - (Require.Positive(test.CrackDecrement, nameof(tests)) / test.DecrementRise)))
            .ToList();
        var beta = (shares[0] - shares[1]) / Math.Log(tests[1].LossPerCycleJ / tests[0].LossPerCycleJ);
        Require.That(
            double.IsFinite(beta) && beta > 0 && shares.TrueForAll(share => share < 0),
            nameof(tests),
            "there is no root: each rise must exceed its crack's decrement, and by a smaller factor in the test with "
            + "the larger loss.");
        return new HarmlessLoss(tests[0].LossPerCycleJ * Math.Exp(shares[0] / beta), beta);
    }

    /// <summary><c>δm − δ0 = δd / (1 − (W₋₁/Wt)^β)</c>.</summary>
    public double DecrementRise(double crackDecrement, double lossPerCycleJ)
    {
        Require.That(
            lossPerCycleJ > Require.Positive(FatigueLimitLossJ),
            nameof(lossPerCycleJ),
            $"must exceed the loss at the fatigue limit, {FatigueLimitLossJ:G6} J; below it there is no finite life "
            + "to forecast.");
        return crackDecrement / (1 - Math.Pow(FatigueLimitLossJ / lossPerCycleJ, Require.Positive(Beta)));
    }
}
