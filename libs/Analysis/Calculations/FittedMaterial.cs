using FleetCorrosion.Engineering;

namespace FleetCorrosion.Analysis;

/// <summary>Makes a material that can be registered from the fitted levels of one environment.</summary>
internal static class FittedMaterial
{
    public static MaterialDefinition Of(MaterialFitRequest request, List<FittedLevel> fitted)
    {
        Require.That(!string.IsNullOrWhiteSpace(request.Id), "id", "must not be empty.");
        var environments = fitted.Select(level => level.Environment).Distinct().ToList();
        var environment = request.Environment?.Trim() ?? (environments is [var only] ? only : null);
        bool Chosen(string name) => name.Equals(environment, StringComparison.OrdinalIgnoreCase);
        var levels = fitted.FindAll(level => Chosen(level.Environment));
        Require.That(
            levels.Count > 0, "environment", $"choose the one that the material is for: {string.Join(", ", environments)}.");
        foreach (var level in levels)
        {
            Require.That(
                level is { B: < 0, LogSd: > 1e-9 },
                "tests",
                $"at {level.StressMpa:G6} MPa the life must fall as the damage grows, and have some scatter. Check the data.");
        }

        // Only what every level covers is in scope, so that no line is extrapolated at any stress.
        var (from, to) = (levels.Max(level => level.MinMeasure), levels.Min(level => level.MaxMeasure));
        Require.That(
            from < to, "measure", "the levels share no range of damage sizes, so the material has no scope. Test more sizes.");
        var thicknessMm = Refusals.Needed(
            request.ThicknessMm
                ?? request.Tests.Where(test => Chosen(MaterialFitting.EnvironmentOf(test))).Max(test => test.ThicknessMm),
            "thicknessMm",
            "the material's scope needs the thickest specimen's thickness. State it, or give it with the tests.");
        return new MaterialDefinition
        {
            Id = request.Id!.Trim(),
            MinMeasure = from,
            MaxMeasure = to,
            MaxThicknessMm = Require.Positive(thicknessMm),
            Levels = levels.ConvertAll(level => new MaterialLevel
            {
                StressMpa = level.StressMpa,
                A = level.A,
                B = level.B,
                Centre = level.Centre,
                LogSd = level.LogSd,
                Specimens = level.Specimens,
                Sxx = level.Sxx,
            }),
        };
    }
}
