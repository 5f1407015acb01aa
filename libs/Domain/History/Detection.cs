namespace FleetCorrosion.Domain;

/// <summary>A finding's named method, and whether it says that the element showed nothing new.</summary>
internal readonly record struct Search(string Method, bool Clean);

/// <summary>The deepest damage that may have escaped an inspection, and the earliest onset that it can have.</summary>
internal readonly record struct UnseenDamage(double DepthMm, int OnsetCycles);

/// <summary>What an inspection's methods could have missed.</summary>
internal static class Detection
{
    /// <summary>The depth that an inspection is sure to find; null if it names no method.</summary>
    /// <remarks>
    /// The best method that found the element clean counts. A method that only found damage may have sized one spot and
    /// searched no further, so it can lose credit but not earn it.
    /// </remarks>
    public static double? SureDepthMm(ElementModel model, Inspection inspection)
    {
        if (inspection.Searches.Count == 0)
        {
            return null;
        }

        // A misspelt name must not earn more than the method that was meant.
        double Depth(Search search) => model.MethodDepthsMm.TryGetValue(search.Method, out var depthMm)
            ? depthMm
            : model.MethodDepthsMm.Values.Append(model.DetectableDepthMm).Max();

        return inspection.Searches.Where(search => search.Clean).Min(search => (double?)Depth(search))
            ?? Math.Max(model.DetectableDepthMm, inspection.Searches.Max(Depth));
    }

    /// <summary>The deepest damage that may remain unseen: no more than the method misses, or than can have grown.</summary>
    public static double UnseenMm(ElementModel model, double? sureDepthMm, double unseenBeforeMm, double exposureSince) =>
        sureDepthMm is { } sure
            ? Math.Min(sure, model.Forecasts.NewDamageMm(unseenBeforeMm, exposureSince))
            : model.DetectableDepthMm;
}
