namespace BeamReports.Excel.Files.Xls;

/// <summary>Finds the changes of font inside the shared strings, which ExcelDataReader passes over.</summary>
/// <param name="records">The table and its continuations.</param>
internal sealed class XlsStrings(List<BiffRecord> records)
{
    private const int Wide = 1, HasPhonetics = 4, HasRuns = 8;

    private int record, at = 8;

    /// <returns>By the index of a string, where each of its fonts begins.</returns>
    public Dictionary<int, (int Start, int Font)[]> Runs(int count)
    {
        Dictionary<int, (int Start, int Font)[]> found = [];
        for (int index = 0; index < count; index++)
        {
            int letters = Word(), flags = Byte();
            var runs = new (int Start, int Font)[(flags & HasRuns) == 0 ? 0 : Word()];
            int phonetics = (flags & HasPhonetics) == 0 ? 0 : Word() + (Word() << 16);
            SkipLetters(letters, flags);
            for (int run = 0; run < runs.Length; run++)
            {
                runs[run] = (Word(), Word());
            }

            for (int skipped = 0; skipped < phonetics; skipped++)
            {
                Byte();
            }

            if (runs.Length > 0)
            {
                found[index] = runs;
            }
        }

        return found;
    }

    /// <summary>Where letters go on in the next record, it begins by stating their width anew.</summary>
    private void SkipLetters(int letters, int flags)
    {
        while (true)
        {
            int width = (flags & Wide) == 0 ? 1 : 2;
            int here = Math.Min(letters, (records[record].Data.Count - at) / width);
            at += here * width;
            letters -= here;
            if (letters == 0)
            {
                return;
            }

            at = records[record].Data.Count;
            flags = Byte();
        }
    }

    private int Word() => Byte() + (Byte() << 8);

    private int Byte()
    {
        while (at >= records[record].Data.Count)
        {
            (record, at) = (record + 1, 0);
        }

        return records[record].Data[at++];
    }
}
