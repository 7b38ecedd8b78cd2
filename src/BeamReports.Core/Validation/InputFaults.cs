using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Validation;

/// <summary>
/// The problems of one member. It remembers which values are unsound, so that a mistake is not reported again through
/// its consequences.
/// </summary>
internal sealed class InputFaults(IEnumerable<Field> unread)
{
    private readonly HashSet<Field> unsound = [.. unread];
    private readonly HashSet<Problem> seen = [];
    private readonly List<Problem> problems = [];

    public IReadOnlyList<Problem> Problems => problems;

    /// <summary>Whether all these columns were read and have had no error, on any row of the member.</summary>
    public bool Sound(params ReadOnlySpan<Field> fields)
    {
        foreach (Field field in fields)
        {
            if (unsound.Contains(field))
            {
                return false;
            }
        }

        return true;
    }

    public void Error(Origin? origin, Field field, Text message)
    {
        unsound.Add(field);
        Add(Problem.Error(origin, field, Named(field, message)));
    }

    public void Warning(Origin? origin, Field field, Text message) =>
        Add(Problem.Warning(origin, field, Named(field, message)));

    /// <summary>An error for an empty cell, unless it is empty because it could not be read.</summary>
    public void Missing(Origin? origin, Field field, Text message)
    {
        if (Sound(field))
        {
            Error(origin, field, message);
        }
    }

    /// <summary>Every message about a cell starts with its column's name.</summary>
    public static Text Named(Field field, Text message) => Text.Join(": ", [field.Name(), message]);

    private void Add(Problem problem)
    {
        if (seen.Add(problem))
        {
            problems.Add(problem);
        }
    }
}
