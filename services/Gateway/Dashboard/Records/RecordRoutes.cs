namespace FleetCorrosion.Gateway;

/// <summary>A route lets in every role that may change some kind of record. The record's own kind then decides.</summary>
internal static class RecordRoutes
{
    public static void AddRecords(this IServiceCollection services)
    {
        services.AddSingleton<RecordReader>();
        services.AddSingleton<RecordPage>();
        services.AddSingleton<DamageReportReader>();
    }

    public static void MapRecords(this RouteGroupBuilder pages)
    {
        pages.MapGet(Links.Record, (RecordPage page, HttpRequest request, Form form, Caller caller) =>
            page.ShowAsync(request, form, caller)).Allow(Permission.Read);

        var changing = pages.MapGroup("").Allow(Permission.ReportFlying);
        changing.MapGet(Links.Correction, CorrectionPage.ShowAsync);
        changing.MapPost(Links.Correction, CorrectionPage.SubmitAsync);
        changing.MapPost(Links.Withdrawal, (RecordPage page, HttpRequest request, Form form, Caller caller) =>
            page.WithdrawAsync(request, form, caller));

        var attaching = pages.MapGroup("").Allow(Permission.ReportFindings);
        attaching.MapPost(Links.Attaching, (RecordPage page, HttpRequest request, Form form, Caller caller) =>
            page.AttachAsync(request, form, caller));
        attaching.MapGet(Links.FileWithdrawal, FileWithdrawalPage.ShowAsync);
        attaching.MapPost(Links.FileWithdrawal, FileWithdrawalPage.SubmitAsync);

        pages.MapGet(Links.Level, LevelPage.ShowAsync).Allow(Permission.Engineer);
        pages.MapPost(Links.Level, LevelPage.SubmitAsync).Allow(Permission.Engineer);
    }
}
