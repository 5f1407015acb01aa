using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>Why a finding has its corrosion-programme level.</summary>
internal enum LevelBasis
{
    WithinLimit,
    RepeatedLightBlends,
    BeyondLimit,
    Widespread,
    LimitUnknown,
    Stated,
}

/// <summary>A finding's suggested level, 1 to 3.</summary>
internal sealed record LevelledFinding(ElementFact Fact, Observation Finding, int Level, LevelBasis Basis);

/// <summary>Suggests the corrosion-programme level of every finding. It never suggests 3: only a person sets that.</summary>
internal static class ProgrammeLevels
{
    /// <summary>In date order, closed sites included.</summary>
    public static List<LevelledFinding> Of(ElementModel model, IEnumerable<ElementFact> facts)
    {
        List<LevelledFinding> levels = [];
        var craters = new Dictionary<string, Crater>();
        var limitMm = model.Section.ManualLimitMm;
        foreach (var fact in ElementFact.InOrder(facts))
        {
            foreach (var found in fact.Damage)
            {
                var basis = Basis(model, found, craters.GetValueOrDefault(found.Site));
                var level = basis <= LevelBasis.RepeatedLightBlends ? 1 : 2;
                levels.Add(found.StatedLevel is { } stated && stated > level
                    ? new LevelledFinding(fact, found, stated, LevelBasis.Stated)
                    : new LevelledFinding(fact, found, level, basis));
            }

            if (fact.FitsNewPart)
            {
                craters.Clear();
            }
            else if (fact is not Sighting && fact.Damage.Count > 0)
            {
                foreach (var (site, reading) in SiteReading.Of(fact, model))
                {
                    var old = craters.GetValueOrDefault(site);
                    if (reading.CraterDepthMm is { } depthMm && depthMm > old.DepthMm)
                    {
                        craters[site] = new Crater(depthMm, old.EverHeavy || Limits.Exceeds(depthMm - old.DepthMm, limitMm));
                    }
                }
            }
        }

        return levels;
    }

    private static LevelBasis Basis(ElementModel model, Observation found, Crater crater)
    {
        var (depthMm, limitMm) = (SiteReading.Larger(found.Size.DepthMm, found.Crater?.DepthMm), model.Section.ManualLimitMm);
        return found.Widespread ? LevelBasis.Widespread
            : depthMm is null || !model.IsDefined ? LevelBasis.LimitUnknown
            : !Limits.Exceeds(depthMm, limitMm) ? LevelBasis.WithinLimit
            : crater.EverHeavy || Limits.Exceeds(depthMm - crater.DepthMm, limitMm) ? LevelBasis.BeyondLimit
            : LevelBasis.RepeatedLightBlends;
    }

    /// <summary>What earlier blend-outs removed, and whether any one of them exceeded the limit by itself.</summary>
    private readonly record struct Crater(double DepthMm, bool EverHeavy);
}
