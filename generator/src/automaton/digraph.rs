//! The Digraph algorithm of DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead
//! sets" (1982), section 4, without recursion.

use crate::flat::{Bits, Interner, Lists, empty_bits};

/// A set for each node. Equal sets are stored once, since most nodes repeat another's.
pub(crate) struct Sets {
    pub distinct: Lists<u64>,
    /// For each node, an index into `distinct`.
    pub numbers: Vec<u32>,
}

impl std::ops::Index<usize> for Sets {
    type Output = [u64];

    fn index(&self, node: usize) -> &[u64] {
        &self.distinct[self.numbers[node] as usize]
    }
}

/// Gives each node the union of what `own` adds for it and for every node that it reaches.
pub(crate) fn digraph(
    edges: &Lists<u32>,
    set_size: usize,
    mut own: impl FnMut(usize, &mut [u64]),
) -> Sets {
    let mut distinct = Interner::default();
    let mut numbers = vec![u32::MAX; edges.len()];
    let mut set = empty_bits(set_size);
    components(edges, |component| {
        set.fill(0);
        let mut last = u32::MAX;
        for &node in component {
            own(node as usize, &mut set);
            for &other in &edges[node as usize] {
                let number = numbers[other as usize];
                if number != u32::MAX && std::mem::replace(&mut last, number) != number {
                    set.unite(&distinct[number as usize]);
                }
            }
        }
        let number = distinct.intern(&set) as u32;
        component.iter().for_each(|&node| numbers[node as usize] = number);
    });
    Sets { distinct: distinct.into_lists(), numbers }
}

/// Visits the strongly connected components in reverse topological order (Tarjan, 1972).
pub(crate) fn components(edges: &Lists<u32>, mut visit: impl FnMut(&[u32])) {
    const UNSEEN: u32 = 0;
    const DONE: u32 = u32::MAX;
    // For each node, the lowest height in `open` that it is known to reach.
    let mut low = vec![UNSEEN; edges.len()];
    let mut open = Vec::new();
    // A node, its height, and its edges that are yet to be followed.
    let mut path: Vec<(usize, u32, &[u32])> = Vec::new();
    for root in 0..edges.len() {
        let mut entered = (low[root] == UNSEEN).then_some(root);
        loop {
            if let Some(node) = entered.take() {
                open.push(node as u32);
                low[node] = open.len() as u32;
                path.push((node, low[node], &edges[node]));
            }
            let Some(&mut (node, height, ref mut rest)) = path.last_mut() else { break };
            match rest.first().map(|&other| other as usize) {
                Some(other) if low[other] == UNSEEN => entered = Some(other),
                Some(other) => (low[node], *rest) = (low[node].min(low[other]), &rest[1..]),
                None => {
                    path.pop();
                    if low[node] == height {
                        visit(&open[height as usize - 1..]);
                        open.drain(height as usize - 1..)
                            .for_each(|node| low[node as usize] = DONE);
                    }
                }
            }
        }
    }
}
