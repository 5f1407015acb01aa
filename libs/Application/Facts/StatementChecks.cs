namespace FleetCorrosion.Application;

/// <summary>Checks a level or a filing by itself. Whether its finding exists depends on the tail's other facts.</summary>
internal static class StatementChecks
{
    public static FindingStatement Admit(FindingStatement statement, ResolvedType type, Checker check)
    {
        string Required(string field, string? text)
        {
            check.Require(!string.IsNullOrWhiteSpace(text), field, "is required, and must not be blank.");
            return check.Text(field, text) ?? "";
        }

        check.Date("date", statement.Date);
        var element = Required("element", statement.Element);
        var named = statement with
        {
            ReportId = FactChecks.Id(check, "reportId", statement.ReportId),
            Element = type.Spelling(element) ?? element,
            Site = Required("site", statement.Site),
        };
        switch (named)
        {
            case LevelDetermination determination:
                check.Range("level", determination.Level, 1, 3);
                return determination with { Reason = Required("reason", determination.Reason) };
            case Filing filing:
                check.Defined<ReportingDuty>("duty", filing.Duty);
                return filing with { Reference = Required("reference", filing.Reference) };
            default:
                return named;
        }
    }
}
