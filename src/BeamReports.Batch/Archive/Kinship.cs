namespace BeamReports.Batch.Archive;

/// <summary>Whether two workbooks are revisions of one. Marks alone do not tell: every project has a B-1.</summary>
internal static class Kinship
{
    private const int FewInputs = 3;

    /// <summary>Half of the smaller workbook must be in the other; under another name, nearly unchanged.</summary>
    public static bool AreRelated(FolderDiff diff, bool haveSameName)
    {
        MemberChange[] changed = [.. diff.Members.Where(member => member.Kind == ChangeKind.Changed)];
        int added = diff.Members.Count(member => member.Kind == ChangeKind.Added);
        int removed = diff.Members.Count(member => member.Kind == ChangeKind.Removed);
        int smaller = diff.Unchanged + changed.Length + Math.Min(added, removed);
        int recognized = diff.Unchanged + changed.Count(member => haveSameName || member.Inputs.Count <= FewInputs);
        return recognized > 0 && 2 * recognized >= smaller;
    }
}
