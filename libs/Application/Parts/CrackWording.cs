using FleetCorrosion.Engineering.Cracks;

namespace FleetCorrosion.Application;

/// <summary>Says in plain words what life an element's cracks have, or why they have none.</summary>
internal static class CrackWording
{
    public static string Why(CrackJudgement crack)
    {
        var what = crack.Sites is [var only]
            ? $"Site {only} is taken as a through crack {crack.Crack.WidthMm:0.###} mm long"
            : $"Sites {Phrases.Several(crack.Sites, ", ")} are taken as one through crack {crack.Crack.WidthMm:0.###} mm long";
        var end = crack.Life.End switch
        {
            CrackEnd.Toughness => "the cyclic toughness",
            CrackEnd.NetSection => "a net stress of 0.8 of yield",
            CrackEnd.RateData => "the end of its rate data",
            _ => "the end of the formula's range",
        };
        return crack.IsSpent
            ? $"{what}, which has no life left: it reaches {end} at {crack.Life.EndMm:0.#} mm."
            : $"{what}, which reaches {end} at {crack.Life.EndMm:0.#} mm and {(long)crack.LimitCycles:N0} cycles.";
    }

    public static string AsThroughCrack(long flights) => flights == 0
        ? "For information: as a through crack of the same width it would have no life left."
        : $"For information: as a lone through crack of the same width it would last {flights:N0} flight cycles from when "
            + "it was measured, with no allowance for scatter or for further corrosion.";

    public static string MeanCurve(string alloy) =>
        $"The crack growth law of {alloy} is a mean curve in air, taken at second hand. It is no design value, and its "
        + "constant Kf is no toughness.";

    public static IEnumerable<ResultFlag> Of(ElementModel model, Judgement judgement)
    {
        if (model.Cracks is null)
        {
            return [];
        }

        if (judgement.Crack is not { } crack)
        {
            return judgement.State.Sites.Where(site => site.Kind.IsCrackLike() && CrackJudge.Gap(model, site) is not null)
                .Select(site =>
                    new ResultFlag { Code = "crackNotAssessed", Message = Cure(CrackJudge.Gap(model, site)), Site = site.Id });
        }

        (bool Applies, string Code, string Message)[] flags =
        [
            (true, "crackGrowthLife",
                "The crack's life counts load cycles only, with no allowance for scatter or for growth at rest."),
            (crack.Pace > 1, "crackFasterThanForecast",
                $"The crack grew {crack.Pace:0.0#} times as fast as forecast, and keeps that pace."),
            (model.Cracks.IsBelowTable(crack.Crack), "crackBelowTested",
                "The crack is below its rate table, whose first rate is used."),
        ];
        return flags.Where(flag => flag.Applies).Select(flag => new ResultFlag { Code = flag.Code, Message = flag.Message });
    }

    private static string Cure(CrackGap? gap) => gap switch
    {
        CrackGap.NoWidth => "The crack data need its length across the load. Report that as its width.",
        CrackGap.NotMeasuredAsCrack => "Its last finding is of another kind, and says nothing of the crack. Measure the crack.",
        CrackGap.AreaOnly => "A finding there has an area but no width, and the crack is at least as wide. Correct that report.",
        CrackGap.TooMuchMetalLost => "The corrosion or blend-out there is too large for the method, with or without a crack.",
        CrackGap.HoleEdge => "The crack data do not cover a hole's edge, unless the element's stress is the local one.",
        _ => "Intergranular and stress corrosion need the element's growth law for a corrosive medium.",
    };
}
