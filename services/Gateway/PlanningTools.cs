namespace FleetCorrosion.Gateway;

/// <summary>The planner's tools. Each is a class that routes and pages share.</summary>
internal static class PlanningTools
{
    public static void AddPlanningTools(this IServiceCollection services)
    {
        services.AddSingleton<TailFinder>();
        services.AddSingleton<DueListReader>();
    }
}
