namespace FleetCorrosion;

/// <summary>A synthetic fleet whose corrosion follows a known law. It shares no code with the product.</summary>
internal sealed record GrowingFleet(double DepthAtOneYearMm, int Tails = 40)
{
    public const string Wet = "bilge";
    public const string Dry = "crown";
    public const string Alloy = "V95pchT2-pooled";

    /// <summary>The true severity of the coast over its stated one.</summary>
    public double CoastError { get; init; } = 1;

    /// <summary>The dry zone's depths over the wet zone's.</summary>
    public double DryFactor { get; init; } = 1;

    /// <summary>Multiplies the depths found in the last four inspections.</summary>
    public double LateFactor { get; init; } = 1;

    public FleetFile File => new()
    {
        Bases = [new() { Id = "inland", Severity = 1 }, new() { Id = "coast", Severity = 1 }],
        Types =
        [
            new()
            {
                Id = "freighter",
                AssignedLifeCycles = 40_000,
                ServiceLifeYears = 60,
                FailureProbability = 0.01,
                Elements = [Element(Wet, "100"), Element(Dry, "200")],
            },
        ],
        Aircraft =
        [
            .. Enumerable.Range(1, Tails).Select(number => new AircraftDefinition
            {
                Tail = $"ZZ-G{number:00}",
                Type = "freighter",
                InServiceDate = new DateOnly(1990, 1, 1).AddDays(number),
                Base = number % 2 == 0 ? "coast" : "inland",
                CyclesPerYear = 365.25,
            }),
        ],
    };

    /// <summary>Twelve inspections of each tail. A part with damage is replaced, except at the last, which is clean.</summary>
    public List<InspectionReport> Reports()
    {
        var random = new Random(7);
        List<InspectionReport> reports = [];
        foreach (var aircraft in File.Aircraft)
        {
            var (day, isNew) = (0, new HashSet<string> { Wet, Dry });
            for (var visit = 1; visit <= 12; visit++)
            {
                var days = 300 + random.Next(900);
                var exposure = days / 365.25 * (aircraft.Base == "coast" ? CoastError : 1);
                Finding Look(string element)
                {
                    var normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
                    var pace = DepthAtOneYearMm * Math.Pow(10, 0.15 * normal)
                        * (element == Dry ? DryFactor : 1) * (visit > 8 ? LateFactor : 1);
                    var before = isNew.Remove(element) ? 0 : Math.Pow(0.1 / pace, 1 / 0.83);
                    var depthMm = Math.Round(pace * Math.Pow(before + (exposure * random.NextDouble()), 0.83), 3);
                    if (visit == 12 || depthMm <= 0.1 || random.NextDouble() > 0.4)
                    {
                        return new() { Element = element, Kind = FindingKind.None };
                    }

                    isNew.Add(element);
                    return new()
                    {
                        Element = element,
                        Kind = FindingKind.Pit,
                        Site = "A",
                        DepthMm = depthMm,
                        WidthMm = 8 * depthMm,
                        Action = RepairAction.Replaced,
                    };
                }

                day += days;
                reports.Add(new()
                {
                    ReportId = $"{aircraft.Tail}-{visit}",
                    Tail = aircraft.Tail,
                    Date = aircraft.InServiceDate.AddDays(day),
                    FlightCycles = day,
                    Findings = [Look(Wet), Look(Dry)],
                });
            }
        }

        return reports;
    }

    private static ElementDefinition Element(string id, string zone) =>
        new() { Id = id, Zone = zone, Material = Alloy, ThicknessMm = 3, StressMpa = 98 };
}
