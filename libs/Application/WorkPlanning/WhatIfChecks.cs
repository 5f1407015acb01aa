namespace FleetCorrosion.Application;

/// <summary>An aircraft that a what-if may choose, and its base today.</summary>
internal sealed record Candidate(AircraftDefinition Aircraft, string PresentBase)
{
    public static List<Candidate> Among(ILookup<string, Fact> factsByTail, DateOnly today) =>
    [
        .. from facts in factsByTail
           let aircraft = facts.OfType<AircraftDefinition>().Last()
           select new Candidate(aircraft, TailBase.On(today, aircraft, Airframes.Moves(aircraft, facts.OfType<BaseMove>()))),
    ];
}

/// <summary>Checks a what-if, chooses its tails, and revises their types as a fleet file would.</summary>
internal static class WhatIfChecks
{
    /// <summary>Each base plans every chosen tail once more.</summary>
    private const int MostBases = 8;

    /// <summary>The tails that a request chooses, whatever it would change.</summary>
    public static List<AircraftDefinition> Chosen(WhatIfRequest request, Catalogue catalogue, IReadOnlyList<Candidate> fleet) =>
        Chosen(request, catalogue, fleet, problems: []);

    public static (List<AircraftDefinition> Chosen, Catalogue Revised) Admit(
        WhatIfRequest request, Catalogue catalogue, IReadOnlyList<Candidate> fleet, DateOnly today)
    {
        List<InputProblem> problems = [];
        CheckChanges(request, catalogue, today, new Checker(problems));
        var chosen = Chosen(request, catalogue, fleet, problems);
        var file = new FleetFile
        {
            Bases = [],
            Aircraft = [],
            Types =
            [
                .. chosen.Select(aircraft => catalogue.Types[aircraft.Type].Value).Distinct().Select(type => type with
                {
                    ServiceLifeYears = request.ServiceLifeYears ?? type.ServiceLifeYears,
                    AssignedLifeCycles = request.AssignedLifeCycles ?? type.AssignedLifeCycles,
                }),
            ],
        };
        return request.AssignedLifeCycles is not null && FleetChecks.Problems(file, catalogue) is [var first, ..]
            ? throw new BadInputException("assignedLifeCycles", $"is more than the structure's data support: {first}")
            : (chosen, catalogue.With(file));
    }

    private static List<AircraftDefinition> Chosen(
        WhatIfRequest request, Catalogue catalogue, IReadOnlyList<Candidate> fleet, List<InputProblem> problems)
    {
        var check = new Checker(problems);
        var chosen = Choose(request, catalogue, fleet, check);
        check.Require(chosen is not [] || problems.Count > 0, "tails", "no tail matches; widen the choice.");
        return problems.Count > 0 ? throw new BadInputException(problems) : chosen;
    }

    private static void CheckChanges(WhatIfRequest request, Catalogue catalogue, DateOnly today, Checker check)
    {
        check.Require(
            WhatIf.HasScenario(request) || request.Bases is [_, ..],
            "",
            "Nothing changes. Give a base, cyclesPerYear, serviceLifeYears or assignedLifeCycles, or bases to compare.");
        check.Date("from", request.From ?? today);
        check.Require(!(request.From < today), "from", $"is in the past, which cannot change; give {today:O} or later.");
        check.Positive("cyclesPerYear", request.CyclesPerYear, max: 100_000, min: 0.001);
        check.Positive("serviceLifeYears", request.ServiceLifeYears, max: 200);
        check.Range("assignedLifeCycles", request.AssignedLifeCycles, 1, 1e8);
        Known(check, "base", "base", request.Base, catalogue.Bases.Keys);
        check.Require(!(request.Bases?.Count > MostBases), "bases", $"has more than {MostBases}; compare them in several runs.");
        foreach (var (place, placeCheck) in check.Each("bases", request.Bases ?? []))
        {
            Known(placeCheck, "", "base", place, catalogue.Bases.Keys);
        }
    }

    private static List<AircraftDefinition> Choose(
        WhatIfRequest request, Catalogue catalogue, IReadOnlyList<Candidate> fleet, Checker check)
    {
        Known(check, "type", "type", request.Type, catalogue.Types.Keys);
        Known(check, "atBase", "base", request.AtBase, catalogue.Bases.Keys);
        var tails = fleet.ToDictionary(candidate => TailName.Key(candidate.Aircraft.Tail), candidate => candidate.Aircraft.Tail);
        HashSet<string> named = [];
        foreach (var (tail, tailCheck) in check.Each("tails", request.Tails ?? []))
        {
            var registered = tails.GetValueOrDefault(TailName.Key(tail), tail);
            Known(tailCheck, "", "tail", registered, tails.Values);
            named.Add(registered);
        }

        return
        [
            .. from candidate in fleet
               where request.Tails is null || named.Contains(candidate.Aircraft.Tail)
               where (request.Type ?? candidate.Aircraft.Type) == candidate.Aircraft.Type
               where (request.AtBase ?? candidate.PresentBase) == candidate.PresentBase
               select candidate.Aircraft,
        ];
    }

    private static void Known(Checker check, string field, string what, string? name, IEnumerable<string> known)
    {
        if (name is not null && !known.Contains(name) && check.Id(field, name))
        {
            check.Unknown(field, what, name, known, "add it to the fleet");
        }
    }
}
