package org.dtnexplorer.ui.edit;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Cards that are made only when they are asked for, since a list in a scenario may have thousands of entries. */
final class CardList extends AbstractList<FormTab.Card> {
    private final int size;
    private final IntFunction<FormTab.Card> cardAt;

    CardList(int size, IntFunction<FormTab.Card> cardAt) {
        this.size = size;
        this.cardAt = cardAt;
    }

    static List<FormTab.Card> join(List<FormTab.Card> first, List<FormTab.Card> second) {
        return new CardList(
                first.size() + second.size(), at -> at < first.size() ? first.get(at) : second.get(at - first.size()));
    }

    @Override
    public FormTab.Card get(int index) {
        return cardAt.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
