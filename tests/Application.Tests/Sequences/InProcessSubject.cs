namespace FleetCorrosion.Sequences;

/// <summary>The decisions with no server. It stores facts as the gateway does, but takes every sender for an engineer.</summary>
internal sealed class InProcessSubject(Sequence sequence)
{
    private Catalogue catalogue = Catalogue.Empty;

    private Ledger Ledger => sequence.Ledger;

    public void Take(Step step, bool everyView)
    {
        // A served sequence that is played again here has answers in it.
        step = step is Step.Answer { Approves: true } answer ? answer.Asked : step;
        sequence.Record(step with { Sender = Role.Engineer }, Apply(step));
        sequence.Check(Observe(everyView));
    }

    private Outcome Apply(Step step)
    {
        switch (step)
        {
            case Step.Revise { Fleet: var fleet } when FleetChecks.Problems(fleet, catalogue) is []:
                catalogue = catalogue.With(fleet);
                return new(Effect.Taken);
            case Step.Send send:
                return Store(send.Fact);
            case Step.Correct correct when Ledger.Find(correct.Fact) is not null:
                return Store(correct.Fact);
            case Step.Withdraw withdraw when Ledger.Find(withdraw.Fact) is { Withdrawn: false }:
            case Step.Confirm confirm when Ledger.Held.Contains(confirm.Fact.Key):
                return new(Effect.Taken);
            default:
                return new(Effect.Refused);
        }
    }

    private Outcome Store(Fact sent)
    {
        List<InputProblem> problems = [];
        var fact = FactKind.Admit(sent, Ledger.Aircraft, catalogue, problems);
        return problems is not [] ? new(Effect.Refused)
            : fact is Disposition { IsApproval: true } approval ? Pinned(approval)
            : new(Effect.Taken, fact);
    }

    private Outcome Pinned(Disposition approval)
    {
        var tail = new TailFacts(catalogue, Known());
        var pinning = new ApprovalPinning(tail.Decisions, approval.Element);
        List<KnownFact> known = [.. tail.Of(approval.Element)];
        var pinned = Ledger.Find(approval) is { Stored: Disposition earlier }
            ? ApprovalPinning.Keep(approval, earlier, pinning.SeenBy(approval, known))
            : pinning.Pin(approval, known);
        return pinned.Covers!.Any(site => site.Kind == FindingKind.None) ? new(Effect.Refused) : new(Effect.Taken, pinned);
    }

    private List<KnownFact> Known()
    {
        List<Fact> facts = [Ledger.Aircraft, .. Ledger.Standing.Select(entry => entry.Stored)];
        List<CounterClaim> claims =
        [
            .. Ledger.Standing.Where(entry => entry.Stored.Counters is not null)
                .Select(entry => new CounterClaim(entry.Stored.Key, entry.Stored.Counters!.Value, Ledger.Today, entry.Confirmed)),
        ];
        var holds = Plausibility.Holds(Ledger.Aircraft, claims, RecordedLegs.Among(facts));
        return facts.ConvertAll(fact => new KnownFact(fact, Ledger.Today, holds.GetValueOrDefault(fact.Key)));
    }

    private Observation Observe(bool everyView)
    {
        var (known, today, aircraft) = (Known(), Ledger.Today, Ledger.Aircraft);
        var (tail, noticeDays) = (new TailFacts(catalogue, known), StandingRule.NoticeDaysOf(catalogue));
        var rule = new StandingRule(TailState.Of(tail.Decisions, known), today, noticeDays);
        var plans = tail.Plans().ToList();
        var now = new Observation(
            plans,
            [.. plans.Select(plan => rule.Of(plan).ToItem(catalogue.Resolve(aircraft.Type), aircraft.Base)).OfType<DueItem>()],
            known.Where(fact => fact.HeldBecause is not null).Select(fact => fact.Fact.Key).ToHashSet());
        if (!everyView)
        {
            return now;
        }

        var whatIf = new WhatIf(new() { CyclesPerYear = 1500 }, catalogue, [new(aircraft, aircraft.Base)], today);
        var reversed = OfflineDueList.Build(catalogue, known.Select(fact => fact.Fact).Reverse(), today).Due.Items;
        return now with
        {
            Views =
            [
                .. Statements.OfWorkPackages(now, WorkPackages.For(catalogue, known, today, noticeDays), today),
                .. Statements.OfWhatIf(now, whatIf.Compare(known).Comparison),
                .. Ledger.FitsInFiles ? Statements.OfEntries("the offline list", now, reversed) : [],
            ],
        };
    }
}
