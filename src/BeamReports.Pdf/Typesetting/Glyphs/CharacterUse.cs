using System.Numerics;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Glyphs;

/// <summary>What one document has printed in each face, and what it could not print.</summary>
internal sealed class CharacterUse
{
    private const int WordsPerFace = (char.MaxValue + 1) / 64;

    private readonly ulong[] bits = new ulong[Face.Count * WordsPerFace];

    public SortedSet<string> Missing { get; } = new(StringComparer.Ordinal);

    public void Add(Face face, char letter) => bits[(face.Index * WordsPerFace) + (letter >> 6)] |= 1UL << letter;

    /// <summary>In rising order.</summary>
    public List<char> In(Face face)
    {
        List<char> letters = [];
        for (int word = 0; word < WordsPerFace; word++)
        {
            for (ulong rest = bits[(face.Index * WordsPerFace) + word]; rest != 0; rest &= rest - 1)
            {
                letters.Add((char)((word * 64) + BitOperations.TrailingZeroCount(rest)));
            }
        }

        return letters;
    }
}
