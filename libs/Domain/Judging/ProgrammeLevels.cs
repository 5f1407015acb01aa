using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Domain;

/// <summary>A finding's suggested level, 1 to 3, and why in plain words.</summary>
internal sealed record LevelledFinding(Counters At, Observation Finding, int Level, string Reason)
{
    /// <summary>The id of its report, or of the disposition that re-measured it.</summary>
    public string ReportId => Finding.Source;

    public string Site => Finding.Site;
}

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
                var (level, reason) = Suggested(model, found, craters.GetValueOrDefault(found.Site));
                levels.Add(found.StatedLevel is { } stated && stated > level
                    ? new(fact.At, found, stated, "The level was stated in the finding.")
                    : new(fact.At, found, level, reason));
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

    private static (int Level, string Reason) Suggested(ElementModel model, Observation found, Crater crater)
    {
        var (depthMm, limitMm) = (SiteReading.Larger(found.Size.DepthMm, found.Crater?.DepthMm), model.Section.ManualLimitMm);
        var isOneHeavyBlend = crater.EverHeavy || Limits.Exceeds(depthMm - crater.DepthMm, limitMm);
        return found switch
        {
            { Widespread: true } => (2, "The corrosion is widespread."),
            _ when depthMm is null || !model.IsDefined =>
                (2, "Without a depth and a known element, it cannot be shown to be within the manual limit."),
            _ when !Limits.Exceeds(depthMm, limitMm) => (1, $"Local, and within the manual limit of {limitMm:0.###} mm."),
            _ when isOneHeavyBlend => (2, $"A single blend-out at this site exceeds the manual limit of {limitMm:0.###} mm."),
            _ => (1, $"Local, and beyond the manual limit of {limitMm:0.###} mm only through repeated light blend-outs."),
        };
    }

    /// <summary>What earlier blend-outs removed, and whether any one of them exceeded the limit by itself.</summary>
    private readonly record struct Crater(double DepthMm, bool EverHeavy);
}
