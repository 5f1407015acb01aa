namespace FleetCorrosion.Domain;

/// <summary>The looks at the whole of the part that is now fitted, and what they show about when damage began.</summary>
internal sealed class Looks(ElementModel model)
{
    private readonly List<(int Cycles, double Exposure, int OnsetCycles)> looks = [];
    private int fittedCycles;
    private double unseenMm;

    public int Count => looks.Count;

    /// <summary>What the last look could have missed, if it named its method.</summary>
    public UnseenDamage? Unseen { get; private set; }

    /// <summary>The onset of damage that is first found now, unless it is too deep for that.</summary>
    public int OnsetCycles => looks.Count > 0 ? looks[^1].OnsetCycles : fittedCycles;

    /// <summary>Another part, whose fitting is its first look. Damage on a used one may be as old as the part.</summary>
    public void Fit(int cycles, int newAtCycles, double exposure)
    {
        looks.Clear();
        looks.Add((cycles, exposure, cycles));
        (fittedCycles, unseenMm, Unseen) = (newAtCycles, 0, null);
    }

    /// <summary>An inspection, with the depth that it was sure to find if it named its method.</summary>
    public void Add(int cycles, double exposure, double? sureMm)
    {
        unseenMm = Detection.UnseenMm(model, sureMm, unseenMm, exposure - (looks.Count > 0 ? looks[^1].Exposure : 0));
        Unseen = sureMm is null ? null : new UnseenDamage(unseenMm, UnseenOnset(cycles, exposure));
        looks.Add((cycles, exposure, Unseen?.OnsetCycles ?? cycles));
    }

    /// <summary>The latest inspection from which undetected damage could have grown this deep, else the part's fitting.</summary>
    public int LatestCredibleOnset(int looksBefore, double depthMm, double exposure)
    {
        var undetectedMm = Math.Min(ElementModel.DefaultDetectableDepthMm, model.DetectableDepthMm);
        var needed = model.Forecasts.ExposureToReach(undetectedMm, depthMm);
        for (var look = looksBefore - 1; look >= 0; look--)
        {
            if (exposure - looks[look].Exposure >= needed)
            {
                return looks[look].OnsetCycles;
            }
        }

        return fittedCycles;
    }

    /// <summary>Damage that a coarse method missed may date from an earlier inspection.</summary>
    private int UnseenOnset(int cycles, double exposure)
    {
        var needed = model.Forecasts.ExposureToReach(model.DetectableDepthMm, unseenMm);
        var look = looks.FindLastIndex(earlier => exposure - earlier.Exposure >= needed * (1 - 1e-9));
        return needed <= 0 ? cycles : look >= 0 ? looks[look].Cycles : fittedCycles;
    }
}
