using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>An id of results.json and its title.</summary>
internal sealed record CheckKind(string Id, Text Title)
{
    /// <summary>One of the first release, whose title a <see cref="Check"/> knows by itself.</summary>
    public static CheckKind Released(string id) => new(id, CheckIds.Name(id));
}
