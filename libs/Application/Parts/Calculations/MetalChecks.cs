namespace FleetCorrosion.Application;

/// <summary>
/// Refuses values that no metal has, in a calculator's request or a fleet file, as they come in. What is already stored is not
/// judged again. A value that is not positive is left to the method, which names what it needs.
/// </summary>
internal static class MetalChecks
{
    /// <summary>The request of any calculator or fit, if all of its values are possible.</summary>
    /// <exception cref="BadInputException">Some are not.</exception>
    public static T Possible<T>(T request)
        where T : notnull
    {
        List<InputProblem> problems = [];
        Check(request, new Checker(problems));
        return problems.Count == 0 ? request : throw new BadInputException([.. problems.DistinctBy(problem => problem.Field)]);
    }

    /// <summary>The problems of a file that has passed its other checks.</summary>
    public static List<InputProblem> Problems(FleetFile file)
    {
        List<InputProblem> problems = [];
        var root = new Checker(problems);
        foreach (var (type, check) in root.Each("types", file.Types))
        {
            check.Each("elements", type.Elements).ForEach(element => Check(element.Item, element.Check));
        }

        root.Each("bases", file.Bases).ForEach(place => BaseChecks.CheckIsOnEarth(place.Item, place.Check));
        foreach (var (material, check) in root.Each("materials", file.Materials ?? []))
        {
            check.Each("levels", material.Levels)
                .ForEach(level => level.Check.Within("stressMpa", MetalRange.Stress, level.Item.StressMpa));
        }

        return [.. problems.DistinctBy(problem => problem.Field)];
    }

    public static void Within(this Checker check, string field, MetalRange range, params IEnumerable<double?> values)
    {
        var judged = values.OfType<double>().Where(value => value > 0 || range.Min < 0);
        if (judged.Select(range.Objection).FirstOrDefault(objection => objection is not null) is { } first)
        {
            check.Add(field, first);
        }
    }

    private static void Check(ElementDefinition element, Checker check)
    {
        check.Within("thicknessMm", MetalRange.Thickness, element.ThicknessMm);
        check.Within("stressMpa", MetalRange.Stress, element.StressMpa);
        check.In("cracks").Within("yieldMpa", MetalRange.Stress, element.Cracks?.YieldMpa);
        check.In("cracks").Within("toughnessMpaSqrtM", MetalRange.Toughness, element.Cracks?.ToughnessMpaSqrtM);
        Check(element.Cracks?.Air, check.In("cracks").In("air"));
        Check(element.Cracks?.Corrosive, check.In("cracks").In("corrosive"));
        Check(element.Spectrum, check.In("spectrum"));
        Check(element.Thermal, check.In("thermal"));
        Check(element.Damping, check.In("damping"));
    }

    private static void Check(object? input, Checker check)
    {
        switch (input)
        {
            case StripDefinition strip:
                Strip(strip, check);
                break;
            case CrackRateDefinition rate:
                Rate(rate, check);
                break;
            case SpectrumDefinition spectrum:
                Spectrum(spectrum, check);
                break;
            case ThermalDefinition thermal:
                Thermal(thermal, check);
                break;
            case DampingDefinition damping:
                Damping(damping, check);
                break;
            case HoleDefinition hole:
                check.Within("stressMpa", MetalRange.Stress, hole.StressMpa);
                check.Within("baseLifeCycles", MetalRange.Life, hole.BaseLifeCycles);
                break;
            case FrettingDefinition fretting:
                check.Within("stressMpa", MetalRange.Stress, fretting.StressMpa);
                check.Within("pressureMpa", MetalRange.Stress, fretting.PressureMpa);
                break;
            case PitRequest pit:
                check.Within("thicknessMm", MetalRange.Thickness, pit.ThicknessMm);
                break;
            case SnFitRequest fit:
                Tests(fit.Tests, check);
                break;
            case MaterialFitRequest fit:
                Tests(fit.Tests, check);
                check.Within(
                    "thicknessMm", MetalRange.Thickness, [fit.ThicknessMm, .. fit.Tests.Select(test => test.ThicknessMm)]);
                break;
        }
    }

    private static void Strip(StripDefinition strip, Checker check)
    {
        check.Within("stressMpa", MetalRange.Stress, strip.StressMpa);
        if (strip is CrackRequest crack)
        {
            check.Within("fromMm", MetalRange.CrackLength, crack.FromMm);
            check.Within("yieldMpa", MetalRange.Stress, crack.YieldMpa);
            check.Within("toughnessMpaSqrtM", MetalRange.Toughness, crack.ToughnessMpaSqrtM);
            Rate(crack.Rate, check);
        }
        else if (strip is CrackRecordRequest test)
        {
            check.Within("record", MetalRange.CrackLength, test.Record.Select(point => (double?)point.LengthMm));
        }
    }

    private static void Rate(CrackRateDefinition rate, Checker check)
    {
        var before = check.Count;
        check.Within("parisM", MetalRange.ParisExponent, rate.ParisM);
        if (check.Count == before && rate is { ParisC: { } c, ParisM: > 0 and var m })
        {
            check.Within("parisC", MetalRange.RateAtTen, c * Math.Pow(10, m));
        }

        check.Within("table", MetalRange.StressIntensity, (rate.Table ?? []).Select(point => (double?)point.IntensityMpaSqrtM));
        check.Within("table", MetalRange.GrowthRate, (rate.Table ?? []).Select(point => (double?)point.MetresPerCycle));
    }

    private static void Spectrum(SpectrumDefinition spectrum, Checker check)
    {
        check.Within("stressMpa", MetalRange.Stress, (spectrum as SpectrumRequest)?.StressMpa);
        check.Within("exponent", MetalRange.FatigueExponent, spectrum.Exponent);
        check.Within("historyMpa", MetalRange.SignedStress, (spectrum.HistoryMpa ?? []).Select(stress => (double?)stress));
        check.Within(
            "cycles", MetalRange.SignedStress,
            (spectrum.Cycles ?? []).SelectMany(each => new double?[] { each.MinMpa, each.MaxMpa }));
    }

    private static void Thermal(ThermalDefinition thermal, Checker check)
    {
        check.Within("amplitudeC", MetalRange.TemperatureAmplitude, thermal.AmplitudeC);
        check.Within("toughnessMpaSqrtM", MetalRange.Toughness, (thermal as ThermalRequest)?.ToughnessMpaSqrtM);
        if (thermal.Curves is { } curves)
        {
            var inCurves = check.In("curves");
            inCurves.Within("expansionPerC", MetalRange.Expansion, curves.ExpansionPerC);
            inCurves.Within("tensile", MetalRange.SignedStress, curves.Tensile.Select(point => (double?)point.StressMpa));
            inCurves.Within("fatigue", MetalRange.Stress, curves.Fatigue.Select(point => (double?)point.StressMpa));

            // The modulus falls far as the metal yields, so only the elastic one is judged.
            inCurves.Within("tensile", MetalRange.Modulus, curves.Tensile.Max(point => (double?)point.ModulusMpa));
        }
    }

    private static void Damping(DampingDefinition damping, Checker check)
    {
        check.Within("initial", MetalRange.Decrement, damping.Initial);
        check.Within("limit", MetalRange.Decrement, damping.Limit);
        check.Within("exponent", MetalRange.FatigueExponent, damping.Exponent);
        var readings = (damping as DampingRequest)?.Readings ?? [];
        check.Within("readings", MetalRange.Decrement, readings.Select(reading => (double?)reading.Decrement));
        check.Within("readings", MetalRange.Life, readings.Select(reading => (double?)reading.Cycles));
        if (damping.CrackEnergy is { } energy)
        {
            var inEnergy = check.In("crackEnergy");
            inEnergy.Within("stressMpa", MetalRange.Stress, energy.StressMpa);
            inEnergy.Within("yieldMpa", MetalRange.Stress, energy.YieldMpa);
            inEnergy.Within("modulusMpa", MetalRange.Modulus, energy.ModulusMpa);
            inEnergy.Within("thicknessMm", MetalRange.Thickness, energy.ThicknessMm);
            inEnergy.Within("toughnessMpaSqrtM", MetalRange.Toughness, energy.ToughnessMpaSqrtM);
        }
    }

    private static void Tests(IReadOnlyList<FatigueTest> tests, Checker check)
    {
        check.Within("stressMpa", MetalRange.Stress, tests.Select(test => (double?)test.StressMpa));
        check.Within("cycles", MetalRange.Life, tests.Select(test => (double?)test.Cycles));
    }
}
