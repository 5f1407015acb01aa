using System.Globalization;
using System.Text.Json;

namespace FleetCorrosion.Application.Tests;

/// <summary>A fleet from samples/cases, checked and admitted as any input is.</summary>
internal sealed record ReferenceFleet(Catalogue Catalogue, IReadOnlyList<Fact> Facts)
{
    public static readonly DateOnly Today = new(2026, 1, 1);

    public static ReferenceFleet Load(string name)
    {
        var json = File.ReadAllText(RepositoryPaths.Case($"{name}/fleet.json"));
        var file = JsonSerializer.Deserialize<FleetFile>(json, ContractJson.Options)!;
        Assert.Empty(FleetChecks.Problems(file, Catalogue.Empty));

        var catalogue = Catalogue.Empty.With(file);
        var aircraft = file.Aircraft.ToDictionary(tail => tail.Tail);
        List<InputProblem> problems = [];
        List<Fact> facts =
        [
            .. file.Aircraft.Concat<Fact>(Reports(name))
                .Select(fact => FactKind.Admit(fact, aircraft[fact.Tail], catalogue, problems)),
        ];
        Assert.Empty(problems);
        return new ReferenceFleet(catalogue, facts);
    }

    public Plan Plan() => OfflinePlan.Build(Catalogue, Facts, Today);

    // The files hold no quotes. Splitting them here keeps these tests apart from the readers.
    private static IEnumerable<InspectionReport> Reports(string name) =>
        from line in File.ReadLines(RepositoryPaths.Case($"{name}/inspections.csv")).Skip(1)
        let cells = line.Split(',')
        group cells by cells[0] into rows
        select new InspectionReport
        {
            ReportId = rows.Key,
            Tail = rows.First()[1],
            Date = DateOnly.Parse(rows.First()[3], CultureInfo.InvariantCulture),
            FlightCycles = (int)Number(rows.First()[4])!,
            Findings = [.. rows.Select(Finding)],
        };

    private static Finding Finding(string[] cells) => new()
    {
        Element = cells[2],
        Site = cells[5],
        Kind = Choice<FindingKind>(cells[6])!.Value,
        Position = Choice<DamagePosition>(cells[7]),
        Shape = Choice<DamageShape>(cells[8]),
        DepthMm = Number(cells[9]),
        WidthMm = Number(cells[10]),
        AreaMm2 = Number(cells[11]),
        Action = Choice<RepairAction>(cells[12]),
        BlendDepthMm = Number(cells[13]),
        BlendWidthMm = Number(cells[14]),
    };

    private static double? Number(string cell) => cell.Length == 0 ? null : double.Parse(cell, CultureInfo.InvariantCulture);

    private static T? Choice<T>(string cell)
        where T : struct, Enum => cell.Length == 0 ? null : Enum.Parse<T>(cell, ignoreCase: true);
}
