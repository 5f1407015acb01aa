namespace FleetCorrosion.Contracts;

/// <summary>What corrosion is expected to cost on some tails, from today to their retirement, if the plan is followed.</summary>
public sealed record LossForecast
{
    /// <summary>The day from which it counts, in UTC.</summary>
    public required DateOnly Today { get; init; }

    /// <summary>All the tails, to their retirement. Its range is narrower than the sum of the years' ranges.</summary>
    public required ExpectedLosses Total { get; init; }

    /// <summary>The same for each calendar year, with no year left out.</summary>
    public required IReadOnlyList<YearLosses> Years { get; init; }

    /// <summary>The same for each tail.</summary>
    public required IReadOnlyList<TailLosses> Tails { get; init; }

    /// <summary>How many elements those tails have.</summary>
    public required int Elements { get; init; }

    /// <summary>Those with no onset law. Their planned work is counted, and their findings are not.</summary>
    public required int ElementsWithoutLaw { get; init; }

    /// <summary>Those with a law whose findings are left out for a time, for open damage or an engineer's decision.</summary>
    public required int ElementsPartlyForecast { get; init; }

    /// <summary>What the figures leave out, in plain words. With any, they are too low.</summary>
    public required IReadOnlyList<string> Cautions { get; init; }

    /// <summary>What the figures rest on, in plain words.</summary>
    public required IReadOnlyList<string> Assumptions { get; init; }
}

/// <summary>The work that corrosion is expected to cause.</summary>
public sealed record ExpectedLosses
{
    /// <summary>The planned inspections.</summary>
    public required int Inspections { get; init; }

    /// <summary>The sites that are blended out.</summary>
    public required LossRange BlendOuts { get; init; }

    /// <summary>The repairs beyond a blend-out, with the replacements that the plan already calls for.</summary>
    public required LossRange HeavyRepairs { get; init; }

    /// <summary>The inspections and the heavy repairs at their prices. A blend-out has no price.</summary>
    public required LossRange LabourHours { get; init; }
}

/// <summary>An expected amount, and a range that holds about nine outcomes in ten.</summary>
/// <param name="Expected">The mean.</param>
/// <param name="Low">The low end, allowing for chance and for the error of the law's fit.</param>
/// <param name="High">The high end.</param>
public sealed record LossRange(double Expected, double Low, double High);

/// <summary>A calendar year's losses.</summary>
/// <param name="Year">The year.</param>
/// <param name="Losses">What its inspections are expected to come to.</param>
public sealed record YearLosses(int Year, ExpectedLosses Losses);

/// <summary>A tail's losses.</summary>
/// <param name="Tail">The aircraft's registration.</param>
/// <param name="Losses">From today to its retirement.</param>
public sealed record TailLosses(string Tail, ExpectedLosses Losses);

/// <summary>The losses if the chosen tails move to one base.</summary>
/// <param name="Base">The base's id.</param>
/// <param name="Losses">With the move, and with the what-if's other changes.</param>
public sealed record BaseLosses(string Base, LossForecast Losses);
