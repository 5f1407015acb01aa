using FleetCorrosion.Engineering.Fatigue;

namespace FleetCorrosion.Application;

/// <summary>Checks an operator's own material.</summary>
internal static class MaterialChecks
{
    public static bool Passes(MaterialDefinition material, Checker check)
    {
        var before = check.Count;
        check.Require(BuiltInMaterials.Find(material.Id) is null, "id", $"'{material.Id}' is built in; choose another id.");
        check.Positive("minMeasure", material.MinMeasure, max: 1000);
        check.Positive("maxMeasure", material.MaxMeasure, max: 1000);
        check.Require(!(material.MaxMeasure <= material.MinMeasure), "maxMeasure", "must be above minMeasure.");
        check.Positive("maxThicknessMm", material.MaxThicknessMm, max: 1000, min: 0.01);
        check.Require(material.Levels is not [], "levels", "needs at least one stress level.");
        HashSet<double> stresses = [];
        foreach (var (level, levelCheck) in check.Each("levels", material.Levels))
        {
            levelCheck.Positive("stressMpa", level.StressMpa, max: 10_000);
            levelCheck.Require(stresses.Add(level.StressMpa), "stressMpa", "is used by two levels; keep one of them.");
            levelCheck.Range("a", level.A, 0, 15);
            levelCheck.Require(level.B is >= -10 and <= -0.001, "b", "must be from -10 to -0.001: larger damage shortens life.");
            levelCheck.Range("centre", level.Centre, -6, 3);
            levelCheck.Positive("logSd", level.LogSd, max: 2);
            levelCheck.Range("specimens", level.Specimens, 3, 1e6);
            levelCheck.Positive("sxx", level.Sxx, max: 1e9);
        }

        return check.Count == before;
    }
}
