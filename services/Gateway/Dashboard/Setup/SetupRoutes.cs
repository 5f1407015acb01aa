namespace FleetCorrosion.Gateway;

/// <summary>Each form needs what the API's route for the same thing needs.</summary>
internal static class SetupRoutes
{
    public static void MapSetup(this RouteGroupBuilder pages)
    {
        var reading = pages.MapGroup("").Allow(Permission.Read);
        reading.MapGet(Links.Setup, SetupPage.ShowAsync);
        reading.MapGet(SetupLinks.Structure, StructurePage.Open);
        reading.MapGet(SetupLinks.Template, TemplateDownloads.Csv);
        reading.MapGet(SetupLinks.Workbook, TemplateDownloads.WorkbookAsync);

        var defining = pages.MapGroup("").Allow(Permission.Engineer, wholeFleet: true);
        new BaseEditor().Map(defining);
        new TypeEditor().Map(defining);
        new ElementEditor().Map(defining);
        new TaskEditor().Map(defining);
        new AircraftEditor().Map(defining);

        MapFact<CounterReading>(SetupLinks.Reading, ReadingPage.ShowAsync, ReadingPage.SubmitAsync);
        MapFact<BaseMove>(SetupLinks.Move, MovePage.ShowAsync, MovePage.SubmitAsync);
        MapFact<Retirement>(SetupLinks.Retirement, RetirementPage.ShowAsync, RetirementPage.SubmitAsync);
        MapFact<TaskRecord>(SetupLinks.LastDone, LastDonePage.ShowAsync, LastDonePage.SubmitAsync);

        var administering = pages.MapGroup("").Allow(Permission.Administer, wholeFleet: true);
        administering.MapGet(SetupLinks.Keys, KeysPage.ShowAsync);
        administering.MapPost(SetupLinks.Keys, KeysPage.IssueAsync);
        administering.MapPost(SetupLinks.RevokeKey, KeysPage.RevokeAsync);
        administering.MapGet(SetupLinks.Webhooks, WebhooksPage.ShowAsync);
        administering.MapPost(SetupLinks.Webhooks, WebhooksPage.AddAsync);
        administering.MapPost(SetupLinks.ChangeWebhook, WebhooksPage.ChangeAsync);

        void MapFact<TFact>(string path, Delegate show, Delegate submit)
            where TFact : Fact
        {
            var permission = FactKind.Named(FactTypes.Of<TFact>())!.Permission;
            pages.MapGet(path, show).Allow(permission);
            pages.MapPost(path, submit).Allow(permission);
        }
    }
}
