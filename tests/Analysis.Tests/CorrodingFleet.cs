namespace FleetCorrosion.Analysis.Tests;

/// <summary>A synthetic fleet whose sites start, deepen, are blended out and return. It shares no code with the fit.</summary>
/// <remarks>Unlike the fit, it draws each look's detection afresh, and may overlook a site any number of times.</remarks>
internal sealed record CorrodingFleet(int Seed, int Tails = 100)
{
    public const double CoatingYears = 6;
    public const double PaceLogSd = 0.2;
    public const double RecurrenceShare = 0.35;
    public const double RecurrenceMeanExposure = 4;
    public const double WidthToDepth = 7;

    private static readonly double[] Severities = [0.6, 1, 2, 3.5];
    private static readonly string[] Zones = ["100", "200"];

    public double Rate { get; init; } = 0.02;

    public double DepthAtOneYearMm { get; init; } = 0.2;

    public double Exponent { get; init; } = 0.7;

    /// <summary>The onset rate of zone 200 over that of zone 100.</summary>
    public double SecondZoneRate { get; init; } = 1;

    public string? Material { get; init; } = "V95pchT2-pooled";

    public FleetFile File => new()
    {
        Bases = [.. Severities.Select((severity, index) => new BaseDefinition { Id = $"base{index}", Severity = severity })],
        Types =
        [
            new()
            {
                Id = "freighter",
                AssignedLifeCycles = 40_000,
                ServiceLifeYears = 60,
                FailureProbability = 0.01,
                Elements =
                [
                    .. Enumerable.Range(0, 6).Select(index => new ElementDefinition
                    {
                        Id = $"panel{index}",
                        Zone = Zones[index % 2],
                        Material = Material,
                        ThicknessMm = 30,
                        StressMpa = Material is null ? null : 98,
                    }),
                ],
            },
        ],
        Aircraft =
        [
            .. Enumerable.Range(0, Tails).Select(number => new AircraftDefinition
            {
                Tail = $"ZZ-C{number:000}",
                Type = "freighter",
                InServiceDate = new DateOnly(1990, 1, 1).AddDays(number),
                Base = $"base{number % Severities.Length}",
                CyclesPerYear = 365.25,
            }),
        ],
    };

    /// <summary>The aircraft, and nine inspections of each, two to four years apart.</summary>
    public List<Fact> Facts()
    {
        var (random, file) = (new Random(Seed), File);
        List<Fact> facts = [.. file.Aircraft];
        foreach (var (number, aircraft) in file.Aircraft.Index())
        {
            var severity = Severities[number % Severities.Length];
            var parts = file.Types[0].Elements.Select(element => (element.Id, Sites: Sites(random, element, severity))).ToList();
            for (var (visit, day) = (1, 0); visit <= 9; visit++)
            {
                day += 730 + random.Next(730);
                facts.Add(new InspectionReport
                {
                    ReportId = $"{aircraft.Tail}-{visit}",
                    Tail = aircraft.Tail,
                    Date = aircraft.InServiceDate.AddDays(day),
                    FlightCycles = day,
                    Findings = [.. parts.SelectMany(part => Look(random, part.Id, part.Sites, severity * day / 365.25))],
                });
            }
        }

        return facts;
    }

    public static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    private static double Scatter(Random random, double logSd) => Math.Pow(10, logSd * Normal(random));

    private static double Wait(Random random, double mean) => -mean * Math.Log(1 - random.NextDouble());

    // An attack starts a site only where the coating has already failed.
    private List<Site> Sites(Random random, ElementDefinition element, double severity)
    {
        var meanWait = 1 / (Rate * (element.Zone == Zones[1] ? SecondZoneRate : 1));
        List<Site> sites = [];
        for (var onset = Wait(random, meanWait); onset < 40 * severity; onset += Wait(random, meanWait))
        {
            if (onset / severity > CoatingYears * Scatter(random, 0.2))
            {
                sites.Add(new Site { Onset = onset, Pace = Scatter(random, PaceLogSd) });
            }
        }

        return sites;
    }

    private List<Finding> Look(Random random, string element, List<Site> sites, double exposure)
    {
        List<Finding> found = [];
        foreach (var (index, site) in sites.Index().Where(each => each.Item.Onset < exposure))
        {
            var newMm = site.Pace * DepthAtOneYearMm * Math.Pow(exposure - site.Onset, Exponent);
            if (random.NextDouble() < 0.03 || newMm < 0.06 * Scatter(random, 0.18))
            {
                continue;
            }

            var readMm = Math.Round((site.FloorMm + newMm) * Scatter(random, 0.03), 3);
            site.FloorMm = Math.Round(Math.Max(readMm, site.FloorMm + newMm) + 0.05, 3);
            site.Onset = exposure + (random.NextDouble() < RecurrenceShare ? Wait(random, RecurrenceMeanExposure) : 1e9);
            found.Add(new()
            {
                Element = element,
                Kind = FindingKind.Pit,
                Site = $"S{index}",
                DepthMm = readMm,
                WidthMm = WidthToDepth * readMm,
                Action = RepairAction.Blended,
                BlendDepthMm = site.FloorMm,
                BlendWidthMm = WidthToDepth * site.FloorMm,
            });
        }

        return found.Count > 0 ? found : [new() { Element = element, Kind = FindingKind.None }];
    }

    private sealed class Site
    {
        public double Onset { get; set; }

        public double Pace { get; init; }

        public double FloorMm { get; set; }
    }
}
