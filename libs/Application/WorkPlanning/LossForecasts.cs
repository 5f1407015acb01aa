namespace FleetCorrosion.Application;

/// <summary>A year's losses in the form that can still be added, and the part of them that is planned.</summary>
internal sealed record YearForecast(int Year, Losses Expected, Losses Planned);

/// <summary>One tail's losses by year, and the cover of each of its elements.</summary>
internal sealed record TailForecast(string Tail, IReadOnlyList<YearForecast> Years, IReadOnlyList<ForecastCover> Covers)
{
    public static TailForecast Of(string tail, IReadOnlyCollection<ElementLosses> elements)
    {
        var planned = Losses.ByYear(elements.SelectMany(element => element.Planned));
        var years = Losses.ByYear(elements.SelectMany(element => element.Looks))
            .Select(year => new YearForecast(year.Key, year.Value, planned.GetValueOrDefault(year.Key)));
        return new(tail, [.. years], [.. elements.Select(element => element.Cover)]);
    }
}

/// <summary>The expected losses. Tails are forecast one by one, in any thread, and then added up.</summary>
internal static class LossForecasts
{
    private static readonly string[] Assumptions =
    [
        "The inspections are the plan's own, by the policy in force, each on its last day. What is overdue is done today. "
            + "A real finding may bring the next inspection forward, which is not counted.",
        "Blend-outs and heavy repairs come from the approved onset law. Heavy repairs include the replacements that the plan "
            + "already calls for, and any damage of that size which is there at retirement.",
        "Labour is the inspections at inspectionHours and the heavy repairs at heavyRepairHours. A blend-out has no price.",
        "A range holds about nine outcomes in ten, allowing for chance and for the error of the law's fit. It is rough where "
            + "only one or two are expected, and it does not allow for a law of the wrong form.",
    ];

    /// <summary>Straight from facts, with no store. They are as <see cref="OfflinePlan"/> takes them.</summary>
    /// <param name="choice">Only its choice of tails counts.</param>
    /// <param name="catalogue">It must hold every tail's type and bases.</param>
    /// <param name="admittedFacts">Aircraft definitions included.</param>
    /// <param name="today">The day from which it counts.</param>
    /// <exception cref="BadInputException">The choice names something unknown, or matches no tail.</exception>
    public static LossForecast Run(WhatIfRequest choice, Catalogue catalogue, IEnumerable<Fact> admittedFacts, DateOnly today)
    {
        var tails = admittedFacts.ToLookup(fact => fact.Tail);
        var received = WhatIfChecks.Chosen(choice, catalogue, Candidate.Among(tails, today)).AsParallel()
            .Select(aircraft => TailFacts.Received([.. tails[aircraft.Tail]], today));
        return Sum([.. received.Select(facts => OfTail(catalogue, facts, today))], today);
    }

    /// <param name="catalogue">It must hold the tail's type and bases.</param>
    /// <param name="facts">All of the tail's standing facts.</param>
    /// <param name="today">The day from which it counts.</param>
    public static TailForecast OfTail(Catalogue catalogue, IReadOnlyList<KnownFact> facts, DateOnly today) =>
        TailFuture.Of(new TailFacts(catalogue, facts), facts, catalogue, today).Losses();

    public static LossForecast Sum(IEnumerable<TailForecast> forecasts, DateOnly today)
    {
        // In one order, so that rounding gives the same sums however the tails arrived.
        var tails = forecasts.OrderBy(tail => tail.Tail, StringComparer.Ordinal).ToList();
        var years = tails.SelectMany(tail => tail.Years).ToLookup(year => year.Year);
        var lastYear = years.Select(year => year.Key).Append(today.Year).Max();
        var covers = tails.SelectMany(tail => tail.Covers).ToList();
        var (withoutLaw, partly) =
            (covers.Count(cover => cover == ForecastCover.NoLaw), covers.Count(cover => cover == ForecastCover.Part));
        return new LossForecast
        {
            Today = today,
            Total = Stated(years.SelectMany(year => year)),
            Years =
            [
                .. Enumerable.Range(today.Year, lastYear - today.Year + 1)
                    .Select(year => new YearLosses(year, Stated(years[year]))),
            ],
            Tails = [.. tails.Select(tail => new TailLosses(tail.Tail, Stated(tail.Years)))],
            Elements = covers.Count,
            ElementsWithoutLaw = withoutLaw,
            ElementsPartlyForecast = partly,
            Cautions = [.. Cautions(covers.Count, withoutLaw, partly)],
            Assumptions = Assumptions,
        };
    }

    private static IEnumerable<string> Cautions(int elements, int withoutLaw, int partly)
    {
        if (withoutLaw > 0)
        {
            yield return $"No onset law covers {withoutLaw:N0} of {elements:N0} elements, so their planned work is counted and "
                + "their findings are not. Fit the fleet's findings and approve the law.";
        }

        if (partly > 0)
        {
            yield return $"On {partly:N0} of {elements:N0} elements, findings are left out while damage stays in place or an "
                + "engineer must decide.";
        }
    }

    private static ExpectedLosses Stated(IEnumerable<YearForecast> years)
    {
        var (sum, planned) = years.Aggregate(
            (Expected: default(Losses), Planned: default(Losses)),
            (sums, year) => (sums.Expected + year.Expected, sums.Planned + year.Planned));

        // No luck saves the work that is planned.
        LossRange Range(Func<Losses, Expected> of) => new(
            Math.Round(of(sum).Mean, 3), Math.Round(Math.Max(of(sum).Low, of(planned).Mean), 3), Math.Round(of(sum).High, 3));
        return new()
        {
            Inspections = sum.Inspections,
            BlendOuts = Range(losses => losses.BlendOuts),
            HeavyRepairs = Range(losses => losses.HeavyRepairs),
            LabourHours = Range(losses => losses.LabourHours),
        };
    }
}
