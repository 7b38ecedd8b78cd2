using BeamReports.Core.Model;

namespace BeamReports.Core.Design;

/// <summary>Chooses the sizes of beams. Safe to call from many threads.</summary>
public static class Designer
{
    /// <summary>
    /// Chooses the least steel that passes every check and leaves nothing open that the cells asked for could close.
    /// With the height asked for, it is the least that can be reinforced, in steps of 50 mm. What those cells hold is
    /// ignored. Bad input gives a result with no solution, not an exception.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static DesignResult Design(Beam beam, DesignBrief brief, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(beam);
        ArgumentNullException.ThrowIfNull(brief);
        using (Cancellation.Scope(cancel))
        {
            return new BeamDesign(beam, brief).Run();
        }
    }
}
