namespace BeamReports.Core.Checks.Common;

/// <summary>Results that several modules need: one of each type, made by the first that asks.</summary>
internal sealed class SharedWork
{
    private readonly Dictionary<Type, object> made = [];

    public T Get<T>(Func<T> make)
        where T : class
    {
        if (!made.TryGetValue(typeof(T), out object? known))
        {
            known = make();
            made[typeof(T)] = known;
        }

        return (T)known;
    }
}
