using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Engineering.Growth;

/// <summary>The likelihood of onset, growth and recurrence, given what looks at parts and craters showed (ours).</summary>
/// <remarks>
/// First sightings are a marked Poisson process: ln L = Σ ln (intensity at each depth found) − (the count expected).
/// A site shows once it passes a depth of its own, drawn from the detection curve, so that V(a) of the sites of age a show.
/// The first look after that finds it or, for the overlooked share o, the next. By look k the share found is therefore
/// (1 − o)·V(k) + o·V(k − 1). A crater is the same with at most one onset, so its terms are chances and not intensities.
/// </remarks>
internal sealed class OnsetLikelihood
{
    private const double Least = 1e-300;

    private readonly OnsetGrid grid = new();
    private readonly List<FirstSighting> sightings = [];
    private readonly List<CraterLook> recurrences = [];
    private readonly List<(CraterLook Look, int Weight)> cleanCraters = [];
    private readonly List<(OnsetGrid.Cell Cell, double Exposure)> searched;
    private readonly List<(OnsetGrid.Cell Cell, double Exposure)> searchedBefore;

    public OnsetLikelihood(IReadOnlyCollection<GrowthSample> samples)
    {
        var (parts, craters) = (samples.OfType<PartSample>().ToList(), samples.OfType<CraterSample>().ToList());
        sightings.AddRange(parts.SelectMany(part => part.Sightings, (part, depth) => new FirstSighting(part.Look, depth, grid)));
        var ends = Ends(parts.Where(part => part.IsWhole).Select(part => part.Look));
        searched = grid.Onsets(ends);
        searchedBefore = grid.Onsets(
            from end in ends where end.Look.Previous is not null select (end.Look.Previous!, end.Weight));

        CraterLook Placed(Look look) => new(grid.Place(look), grid.Place(look.Previous), grid.Place(look.Previous?.Previous));
        recurrences.AddRange(craters.Where(crater => crater.Recurred).Select(crater => Placed(crater.Look)));
        cleanCraters.AddRange(Ends(craters.Where(crater => !crater.Recurred).Select(crater => crater.Look))
            .Select(end => (Placed(end.Look), end.Weight)));
    }

    /// <summary>The log-likelihood, less a constant.</summary>
    public LogLikelihood At(OnsetParameters parameters)
    {
        var overlooked = parameters.Law.OverlookedShare;
        var (rates, showing) = (grid.Rates(parameters.Law), grid.Showing(parameters));
        var recurred = Array.ConvertAll(showing, shares => grid.Recurred(parameters.Law, shares));
        double Found(double showingNow, double showingBefore) => ((1 - overlooked) * showingNow) + (overlooked * showingBefore);
        double CraterFound(OnsetGrid.Point? now, OnsetGrid.Point? before) =>
            Found(now?.In(recurred) ?? 0, before?.In(recurred) ?? 0);

        var events = new double[sightings.Count + recurrences.Count];
        for (var index = 0; index < sightings.Count; index++)
        {
            events[index] = Math.Log(Math.Max(Least, sightings[index].Intensity(parameters, rates)));
        }

        for (var index = 0; index < recurrences.Count; index++)
        {
            var look = recurrences[index];
            var (byNow, byBefore) = (CraterFound(look.Now, look.Before), CraterFound(look.Before, look.Earlier));

            // However long a crater has been clean, its return is never so unlikely that one record could sway the law.
            events[sightings.Count + index] = Math.Log((Math.Max(0, byNow - byBefore) / (1 - byBefore)) + 1e-6);
        }

        var expected = Found(Count(searched, rates, showing), Count(searchedBefore, rates, showing));
        var stayedClean = cleanCraters.Sum(end => end.Weight * Math.Log(1 - CraterFound(end.Look.Now, end.Look.Before)));
        return new(events, stayedClean - expected);
    }

    /// <summary>An interval adds what is found by its end, less that by its start, so only the ends of a run remain.</summary>
    private static List<(Look Look, int Weight)> Ends(IEnumerable<Look> looks)
    {
        Dictionary<Look, int> weights = [];
        foreach (var look in looks.Distinct())
        {
            weights[look] = weights.GetValueOrDefault(look) + 1;
            if (look.Previous is { } before)
            {
                weights[before] = weights.GetValueOrDefault(before) - 1;
            }
        }

        return [.. weights.Where(each => each.Value != 0).Select(each => (each.Key, each.Value))];
    }

    /// <summary>∫ rate(part age)·V(site age) dE.</summary>
    private static double Count(List<(OnsetGrid.Cell Cell, double Exposure)> onsets, double[] rates, double[][] showing)
    {
        var count = 0.0;
        foreach (var ((method, siteAge, partAge), exposure) in onsets)
        {
            count += exposure * rates[partAge] * showing[method][siteAge];
        }

        return count;
    }

    private sealed record CraterLook(OnsetGrid.Point? Now, OnsetGrid.Point? Before, OnsetGrid.Point? Earlier);
}
