namespace FleetCorrosion.Application;

/// <summary>A judgement with its context, and the contracts that it becomes.</summary>
internal sealed class ElementResult
{
    public required string Tail { get; init; }

    public required string Id { get; init; }

    public required ResolvedElement Element { get; init; }

    public required IReadOnlyList<KnownFact> Parts { get; init; }

    public required Judgement Judgement { get; init; }

    public required IReadOnlyList<LevelledFinding> Levels { get; init; }

    public required IReadOnlyList<ResultFlag> ClimateFlags { get; init; }

    public required long FactsVersion { get; init; }

    private ElementModel Model => Element.Model;

    public ElementAssessment Assessment() => Fill(new ElementAssessment
    {
        Tail = Tail,
        Element = Id,
        Verdict = Judgement.Verdict,
        Explanation = VerdictWording.Of(this),
        Sites = Sites(),
        Flags = [.. Flags()],
    });

    public ElementPlan Plan(TailDecisions tail, Schedule schedule, IEnumerable<ResultFlag> tailFlags) =>
        (ElementPlan)Fill(new ElementPlan
        {
            Tail = Tail,
            Element = Id,
            Verdict = Judgement.Verdict,
            Explanation = ScheduleWording.Of(this, schedule),
            Sites = Sites(),
            Flags = [.. Flags(), .. tailFlags, .. DecisionFlags.Of(schedule), .. CostResults.Flags(Model)],
            Status = schedule.Status,
            SafeUntil = schedule.SafeUntil is { } safe ? new() { DueDate = safe.Date, DueCycles = safe.WholeCycles } : null,
            NextInspection = Inspection(schedule.Next),
            IfStillInService = Inspection(schedule.IfStillInService),
            Tasks = TaskResults.Of(schedule),
            Advice = Inspection(TaskResults.Advice(schedule, Judgement.State)),
            LeastCost = CostResults.Of(schedule),
            GroundAfter = schedule.Status == ElementStatus.Ground ? null : Deadline(schedule.GroundAfter),
            ReviewAfter = Deadline(schedule.ReviewAfter),
            Approvals = RegisterEntries.Of(Judgement.State),
            Referrals = Referrals.Of(tail, this),
        });

    public static Deadline? Deadline(LifeEnd? limit) => limit is not { } end ? null : new()
    {
        DueDate = Moment.DateOf(end.Day),
        DueCycles = end.Cycles is { } cycles ? new Moment(end.Day, cycles).WholeCycles : null,
        Cause = end.Cause,
    };

    public static NextInspection? Inspection(Due? due) => due is var (at, driver, task)
        ? new NextInspection
        {
            DueDate = at.Date,
            DueCycles = at.WholeCycles,
            Driver = driver,
            Task = task,
            TasksAlone = TaskResults.LimitOf(due.Value),
        }
        : null;

    private ElementAssessment Fill(ElementAssessment result) => result with
    {
        LastInspectionDate = Judgement.State.LastInspection?.Date,
        LastInspectionCycles = Judgement.State.LastInspection?.Cycles,
        AdmissibleMeasure = Judgement.AdmissibleMeasure,
        LimitCycles = Judgement.LimitCycles,
        LifeLimits = PartResults.Limits(Model),
        ResidualCycles = Judgement.LimitCycles is { } limit ? Math.Max(0, limit - Judgement.State.Start.Cycles) : null,
        Comparison = Model.IsDefined ? Comparison() : null,
        Inputs = FactsVersion == 0 ? Element.Inputs : Element.Inputs with { FactsVersion = FactsVersion },
    };

    private IEnumerable<ResultFlag> Flags() =>
        DecisionFlags.Held(Parts).Concat(DecisionFlags.Of(Model, Judgement))
            .Concat(LearnedModels.MethodFlags(Model, Parts, Judgement.State))
            .Concat(UnsizedNotes.Of(Parts, Judgement)).Concat(Element.Flags).Concat(ClimateFlags);

    private SiteAssessment[] Sites()
    {
        var levels = Levels.ToLookup(found => found.Finding.Site);
        return
        [
            .. Judgement.Sites.Select(judged => new SiteAssessment
            {
                Id = judged.Site.Id,
                Kind = judged.Site.Kind,
                DepthMm = judged.Site.DepthMm,
                WidthMm = judged.Site.Sizes.WidthMm,
                LengthMm = judged.Site.Sizes.LengthMm,
                Measure = judged.Site.Measure,
                StressConcentration = PartResults.StressConcentration(Model, judged.Site, levels[judged.Site.Id]),
                OnsetCycles = judged.Site.OnsetCycles,
                AdmissibleMeasure = judged.AdmissibleMeasure,
                SuggestedLevel = levels[judged.Site.Id].MaxBy(found => (found.At, found.Level))?.Level,
            }),
        ];
    }

    private RuleComparison Comparison()
    {
        var (sites, section) = (Judgement.State.Sites, Model.Section);
        var onset = Model.Load(sites.Count == 0 ? Judgement.State.Start.Cycles : sites.Min(site => site.OnsetCycles));
        return new RuleComparison
        {
            ManualLimitMm = section.ManualLimitMm,
            WithinManualLimit = sites.Any(site => section.BeyondManualLimit(site.DepthMm)) ? false
                : sites.Any(site => site.DepthMm is null || site.Last.DepthMm is null) ? null
                : true,
            EqualProbabilityMeasure =
                Model.Risk is null ? null : Math.Min(Model.Risk.EqualProbabilityMeasure(onset), section.MaxMeasure),
            WithinEqualProbability =
                Judgement is { Verdict: Verdict.OutOfScope } or { Crack: not null }
                    ? null
                    : Model.Risk?.MeetsEqualProbability(Judgement.Notches),
        };
    }
}
