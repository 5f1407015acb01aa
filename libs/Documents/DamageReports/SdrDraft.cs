namespace FleetCorrosion.Documents;

/// <summary>A finding as a row of the FAA's Service Difficulty Reports. What only the operator knows is left empty.</summary>
internal static class SdrDraft
{
    private const int JascDigits = 4;

    /// <summary>As the FAA's export spells them, slips of case included.</summary>
    public static IReadOnlyList<string> Columns { get; } =
    [
        "OperatorControlNumber", "DifficultyDate", "SubmissionDate", "OperatorDesignator", "SubmitterDesignator",
        "SubmitterTypeCode", "ReceivingRegionCode", "ReceivingDistrictOffice", "SDRType", "JASCCode", "NatureOfConditionA",
        "NatureOfConditionB", "NatureOfConditionC", "PrecautionaryProcedureA", "PrecautionaryProcedureB",
        "PrecautionaryProcedureC", "PrecautionaryProcedureD", "StageOfOperationCode", "HowDiscoveredCode", "RegistryNNumber",
        "AircraftMake", "AircraftModel", "AircraftSerialNumber", "AircraftTotalTime", "AircraftTotalCycles", "EngineMake",
        "EngineModel", "EngineSerialNumber", "EngineTotalTime", "EngineTotalCycles", "PropellerMake", "PropellerModel",
        "PropellerSerialNumber", "PropellerTotalTime", "PropellerTotalCycles", "PartMake", "PartName", "PartNumber",
        "PartSerialNumber", "PartCondition", "PartLocation", "PartTotalTime", "PartTotalCycles", "PartTimeSince", "PartSinceCode",
        "ComponentMake", "ComponentModel", "ComponentName", "ComponentPartNumber", "ComponentSerialNumber", "ComponentLocation",
        "ComponentTotalTime", "ComponentTotalCycles", "ComponentTimeSince", "ComponentSinceCode", "FuselageStationFrom",
        "FuselageStationTo", "StringerFrom", "StringerFromSide", "StringerTo", "StringerToSide", "WingStationFrom",
        "WingStationFromSide", "WingStationTo", "WingStationToSide", "ButtLineFrom", "ButtLineFromSide", "ButtlineTo",
        "ButtlineToSide", "WaterLineFrom", "WaterLineTo", "CrackLength", "NumberOfCracks", "CorrosionLevel", "StructuralOther",
        "Discrepancy",
    ];

    public static IReadOnlyList<string> Row(DamageReport report)
    {
        var (aircraft, at, findings) = (report.Aircraft, report.Counters, report.Findings);
        var cracks = findings.Where(found => found.Kind == FindingKind.Crack).ToList();
        var filed = report.Level.Clocks.FirstOrDefault(clock => clock.Duty == ReportingDuty.DefectReport)?.Filing;
        var cells = new Dictionary<string, string?>(SdrPlace.Cells(report.Location))
        {
            ["OperatorControlNumber"] = filed?.Reference ?? report.Level.ReportId,
            ["DifficultyDate"] = $"{at.Date:MM'/'dd'/'yyyy}",
            ["JASCCode"] = Jasc(report.Ata),
            ["RegistryNNumber"] = aircraft.Tail is ['N', >= '0' and <= '9', ..] ? aircraft.Tail[1..] : aircraft.Tail,
            ["AircraftModel"] = aircraft.Type,
            ["AircraftSerialNumber"] = aircraft.Serial,
            ["AircraftTotalTime"] = $"{at.FlightHours:0.##}",
            ["AircraftTotalCycles"] = $"{at.FlightCycles}",
            ["PartName"] = report.Element is null ? null : report.ElementName,
            ["PartCondition"] = Condition(findings),
            ["PartLocation"] = Plain.Joined(", ", report.Element?.Zone is { } zone ? $"ZONE {zone}" : null, report.Location),
            ["CrackLength"] = $"{cracks.Max(ElementFacts.WidthMm) / DisplayUnit.Inch.MetricPerUnit:0.000}",
            ["NumberOfCracks"] = cracks is [] ? null : "1",
            ["CorrosionLevel"] = $"{report.Level.Level}",

            // In the narrative, a name such as S1 would be read as a stringer.
            ["StructuralOther"] = $"Site {report.Level.Site}",
            ["Discrepancy"] = Narrative(report),
        };
        return [.. Columns.Select(column => cells.GetValueOrDefault(column) ?? "")];
    }

    // A chapter alone, such as 53, is the code 5300.
    private static string? Jasc(string? ata) => string.Concat((ata ?? "").Where(char.IsAsciiDigit).Take(JascDigits))
        is { Length: >= 2 } digits ? digits.PadRight(JascDigits, '0') : null;

    private static string Condition(IReadOnlyList<Finding> findings) =>
        findings.All(found => found.Kind == FindingKind.Crack) ? "CRACKED"
        : findings.All(found => found.Kind == FindingKind.Inclusion) ? "DEFECTIVE"
        : "CORRODED";

    private static string Narrative(DamageReport report)
    {
        var inch = DisplayUnit.Inch.TellingApart(
            [report.ManualLimitMm, .. report.Findings.SelectMany(found => new[] { found.DepthMm, found.BlendDepthMm })]);
        string? Size(string name, double? millimetres) => millimetres is null ? null : $"{name} {inch.Of(millimetres)}";
        string?[] sentences =
        [
            "DRAFT, NOT SUBMITTED",
            report.Source.HeldBecause is null ? null : "Its date or counters are in doubt",
            .. report.Findings.SelectMany(found => new[]
            {
                Plain.Joined(
                    ", ", found.Kind == FindingKind.Unspecified ? "Corrosion" : Show.Words(found.Kind),
                    found.Widespread is true ? "widespread" : null,
                    Size("depth", found.DepthMm), Size("width", found.WidthMm), Size("length", found.LengthMm)),
                found.Action == RepairAction.Replaced ? "Part replaced" : Size("Blended out to", found.BlendDepthMm),
                found.Note,
            }),
            Size("Nominal thickness", report.Element?.ThicknessMm),
            Size("Manual limit", report.ManualLimitMm),
            .. report.Decisions.Select(decided => Plain.Joined(
                " under ", $"{Show.Words(decided.Kind)} on {decided.Date:O}", decided.ApprovalReference)),
        ];
        return string.Join(' ', sentences.OfType<string>().Select(sentence => sentence.TrimEnd('.') + "."));
    }
}
