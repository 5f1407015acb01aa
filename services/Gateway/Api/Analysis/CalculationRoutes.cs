namespace FleetCorrosion.Gateway;

/// <summary>The calculators and fits. They store nothing and see no tail, so any key may use them.</summary>
internal static class CalculationRoutes
{
    public static void MapCalculations(this RouteGroupBuilder api)
    {
        var calc = api.MapGroup("/calc").WithTags("Calculators");
        calc.Map<HoleDefinition, HoleResult>(
            "/holes", DetailCalculations.Holes, "The life of a strip with open or treated holes.");
        calc.Map<FrettingDefinition, FrettingResult>("/fretting", DetailCalculations.Fretting, "The life of VT6 that frets.");
        calc.Map<PitRequest, PitResult>("/pit", DetailCalculations.Pit, "The stress concentration of a smooth pit.");
        calc.Map<CrackRequest, CrackResult>("/crack", CrackCalculations.Life, "The growth life of a through crack.");
        calc.Map<CrackRecordRequest, CrackRecordResult>("/crack-rates", CrackCalculations.Rates, "The growth law in a test.");
        calc.Map<RainflowRequest, RainflowResult>("/rainflow", SpectrumCalculations.Count, "The cycles of a load history.");
        calc.Map<SpectrumRequest, SpectrumResult>(
            "/spectrum",
            request => SpectrumCalculations.Equivalent(request, request.StressMpa),
            "The load cycles of one flight.");
        calc.Map<DampingRequest, DampingResult>("/damping", DampingCalculations.Forecast, "A life forecast from damping.");
        calc.Map<ThermalRequest, ThermalResult>(
            "/thermal",
            request => ThermalCalculations.Life(request, request.ToughnessMpaSqrtM),
            "A rough life in thermal cycles.");

        var fit = api.MapGroup("/fit").WithTags("Calculators");
        fit.Map<SnFitRequest, SnFit>("/sn", SnFitting.Fit, "A fatigue curve, with confidence bounds.");
        fit.Map<MaterialFitRequest, MaterialFit>(
            "/material", MaterialFitting.Fit, "A material from your own tests. Register it under 'materials' with PUT /fleet.");
    }

    private static void Map<TRequest, TResult>(
        this RouteGroupBuilder group, string path, Func<TRequest, TResult> calculate, string summary)
        where TRequest : notnull => group
        .MapPost(path, async (HttpRequest http) =>
        {
            var request = StrictJson.Read<TRequest>(await http.ReadBodyAsync());
            return Refusals.AsBadInput(() => calculate(MetalChecks.Possible(request)));
        })
        .Accepts<TRequest>(RequestBodies.Json)
        .Allow(Permission.Read)
        .WithSummary(summary);
}
