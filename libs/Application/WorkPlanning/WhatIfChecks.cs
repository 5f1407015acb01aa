namespace FleetCorrosion.Application;

/// <summary>An aircraft that a what-if may choose, and its base today.</summary>
internal sealed record Candidate(AircraftDefinition Aircraft, string PresentBase);

/// <summary>Checks a what-if, chooses its tails, and revises their types as a fleet file would.</summary>
internal static class WhatIfChecks
{
    public static (List<AircraftDefinition> Chosen, Catalogue Revised) Admit(
        WhatIfRequest request, Catalogue catalogue, IReadOnlyList<Candidate> fleet, DateOnly today)
    {
        List<InputProblem> problems = [];
        var check = new Checker(problems);
        CheckChanges(request, catalogue, today, check);
        var chosen = Choose(request, catalogue, fleet, check);
        check.Require(chosen is not [] || check.Count > 0, "tails", "no tail matches; widen the choice.");
        if (check.Count > 0)
        {
            throw new BadInputException(problems);
        }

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

    private static void CheckChanges(WhatIfRequest request, Catalogue catalogue, DateOnly today, Checker check)
    {
        check.Require(
            request is not { Base: null, CyclesPerYear: null, ServiceLifeYears: null, AssignedLifeCycles: null },
            "",
            "Nothing changes. Give a base, cyclesPerYear, serviceLifeYears or assignedLifeCycles.");
        check.Date("from", request.From ?? today);
        check.Require(!(request.From < today), "from", $"is in the past, which cannot change; give {today:O} or later.");
        check.Positive("cyclesPerYear", request.CyclesPerYear, max: 100_000, min: 0.001);
        check.Positive("serviceLifeYears", request.ServiceLifeYears, max: 200);
        check.Range("assignedLifeCycles", request.AssignedLifeCycles, 1, 1e8);
        Known(check, "base", "base", request.Base, catalogue.Bases.Keys);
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
